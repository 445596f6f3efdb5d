/**
 * From nested functions to closed methods of a size that the JIT compiles, keeping nothing dead
 * alive.
 */
@NullMarked
package gtlc.backend.closure;

import org.jspecify.annotations.NullMarked;
