/** From Core to the Represented form. */
@NullMarked
package gtlc.backend.lower;

import org.jspecify.annotations.NullMarked;
