/** Starts a compiled program on a deep stack, and sees it to its end. */
@NullMarked
package gtlc.runtime.launch;

import org.jspecify.annotations.NullMarked;
