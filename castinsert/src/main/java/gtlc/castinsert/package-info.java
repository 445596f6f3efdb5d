/** The cast calculus and the translation into it. */
@NullMarked
package gtlc.castinsert;

import org.jspecify.annotations.NullMarked;
