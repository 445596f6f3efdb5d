/** The step-indexed logic. */
@NullMarked
package gtlc.reference.paper.logic;

import org.jspecify.annotations.NullMarked;
