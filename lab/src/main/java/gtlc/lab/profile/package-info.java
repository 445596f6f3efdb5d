/** Presents the exact counts of what a program's casts did. */
@NullMarked
package gtlc.lab.profile;

import org.jspecify.annotations.NullMarked;
