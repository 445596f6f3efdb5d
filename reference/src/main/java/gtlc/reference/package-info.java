/** The meaning of programs, independent of the back end. */
@NullMarked
package gtlc.reference;

import org.jspecify.annotations.NullMarked;
