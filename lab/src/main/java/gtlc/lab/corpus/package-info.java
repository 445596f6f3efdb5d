/** Generated programs in a dialect, and files of them that say what they should do. */
@NullMarked
package gtlc.lab.corpus;

import org.jspecify.annotations.NullMarked;
