/** Finds the ground types that can reach each variable, and keeps apart the uses of a helper. */
@NullMarked
package gtlc.backend.flow;

import org.jspecify.annotations.NullMarked;
