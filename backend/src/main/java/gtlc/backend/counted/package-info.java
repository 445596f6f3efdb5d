/** The pass that makes loops over vectors as the JIT likes them. */
@NullMarked
package gtlc.backend.counted;

import org.jspecify.annotations.NullMarked;
