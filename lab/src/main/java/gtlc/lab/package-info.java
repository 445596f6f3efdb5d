/** Generates, loosens, compares and times programs. */
@NullMarked
package gtlc.lab;

import org.jspecify.annotations.NullMarked;
