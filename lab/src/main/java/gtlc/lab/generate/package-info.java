/** Makes random well-typed programs, and shrinks programs. */
@NullMarked
package gtlc.lab.generate;

import org.jspecify.annotations.NullMarked;
