/** Checks the gradual guarantee on the configurations of a program. */
@NullMarked
package gtlc.lab.guarantee;

import org.jspecify.annotations.NullMarked;
