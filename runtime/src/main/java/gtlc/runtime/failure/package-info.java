/** Blame and run-time errors in compiled code. */
@NullMarked
package gtlc.runtime.failure;

import org.jspecify.annotations.NullMarked;
