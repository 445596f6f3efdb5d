/** The operations that compiled code calls. */
@NullMarked
package gtlc.runtime.ops;

import org.jspecify.annotations.NullMarked;
