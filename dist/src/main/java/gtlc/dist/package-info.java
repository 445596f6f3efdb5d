/** Writes the files of the archive that follow from the build. None of this code is shipped. */
@NullMarked
package gtlc.dist;

import org.jspecify.annotations.NullMarked;
