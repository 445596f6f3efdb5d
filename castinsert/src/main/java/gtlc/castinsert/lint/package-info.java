/** The typing rules of the cast calculus, as a checker. */
@NullMarked
package gtlc.castinsert.lint;

import org.jspecify.annotations.NullMarked;
