/**
 * The passes on closed methods: loops, tail calls, wrappers, and what a frame lets go of before a
 * call.
 */
@NullMarked
package gtlc.backend.calls;

import org.jspecify.annotations.NullMarked;
