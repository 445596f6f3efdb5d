/** A program's input, output and timer. */
@NullMarked
package gtlc.runtime.io;

import org.jspecify.annotations.NullMarked;
