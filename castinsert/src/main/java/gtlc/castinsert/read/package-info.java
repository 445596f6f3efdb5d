/** From the text form to terms. */
@NullMarked
package gtlc.castinsert.read;

import org.jspecify.annotations.NullMarked;
