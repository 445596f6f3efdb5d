/** Makes random well-typed programs. */
@NullMarked
package gtlc.lab.generate;

import org.jspecify.annotations.NullMarked;
