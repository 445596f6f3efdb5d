/**
 * The control structure that the intermediate forms share, and the tools that work on any of them.
 */
@NullMarked
package gtlc.backend.ir;

import org.jspecify.annotations.NullMarked;
