/** The small-step semantics. */
@NullMarked
package gtlc.reference.paper.reduction;

import org.jspecify.annotations.NullMarked;
