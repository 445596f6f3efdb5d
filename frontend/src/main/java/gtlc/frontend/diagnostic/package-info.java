/** Errors as values, and how they print. */
@NullMarked
package gtlc.frontend.diagnostic;

import org.jspecify.annotations.NullMarked;
