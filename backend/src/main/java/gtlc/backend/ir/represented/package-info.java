/**
 * The Represented form: every value has a representation, and data and closures are still data and
 * closures.
 */
@NullMarked
package gtlc.backend.ir.represented;

import org.jspecify.annotations.NullMarked;
