/** The passes that make data take less of the heap. */
@NullMarked
package gtlc.backend.compact;

import org.jspecify.annotations.NullMarked;
