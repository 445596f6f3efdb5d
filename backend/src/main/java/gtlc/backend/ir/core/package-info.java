/**
 * The Core form: every value has a name and a type of the calculus, and a cast is one operation.
 */
@NullMarked
package gtlc.backend.ir.core;

import org.jspecify.annotations.NullMarked;
