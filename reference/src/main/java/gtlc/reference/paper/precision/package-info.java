/** Precision on types and on terms. */
@NullMarked
package gtlc.reference.paper.precision;

import org.jspecify.annotations.NullMarked;
