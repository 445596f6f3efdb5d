/** Program text as S-expressions: put together, taken apart and laid out. */
@NullMarked
package gtlc.lab.sexp;

import org.jspecify.annotations.NullMarked;
