/** The terms of the cast calculus, and the term that each cast stands for. */
@NullMarked
package gtlc.castinsert.term;

import org.jspecify.annotations.NullMarked;
