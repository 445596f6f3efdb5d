/** The casts that remain at run time, and how they merge. */
@NullMarked
package gtlc.runtime.cast;

import org.jspecify.annotations.NullMarked;
