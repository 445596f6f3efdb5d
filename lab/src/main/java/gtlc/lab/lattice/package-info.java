/** The configurations of a program: every way to replace parts of its written types by Dyn. */
@NullMarked
package gtlc.lab.lattice;

import org.jspecify.annotations.NullMarked;
