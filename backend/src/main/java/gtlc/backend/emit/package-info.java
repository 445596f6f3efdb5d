/** From closed methods to class files. */
@NullMarked
package gtlc.backend.emit;

import org.jspecify.annotations.NullMarked;
