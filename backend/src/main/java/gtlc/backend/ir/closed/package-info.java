/**
 * The Closed form: first-order methods, with their captures, tail calls and last uses spelled out.
 */
@NullMarked
package gtlc.backend.ir.closed;

import org.jspecify.annotations.NullMarked;
