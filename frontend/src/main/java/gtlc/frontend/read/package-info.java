/** From bytes to text, and from text to bracketed data. */
@NullMarked
package gtlc.frontend.read;

import org.jspecify.annotations.NullMarked;
