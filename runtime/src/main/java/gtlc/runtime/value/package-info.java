/** The values of compiled code, and their ground types. */
@NullMarked
package gtlc.runtime.value;

import org.jspecify.annotations.NullMarked;
