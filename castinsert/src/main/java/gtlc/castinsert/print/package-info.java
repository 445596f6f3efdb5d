/** From terms to the text form. */
@NullMarked
package gtlc.castinsert.print;

import org.jspecify.annotations.NullMarked;
