/** Answers to questions about types: what a program's are and why, and how two of them relate. */
@NullMarked
package gtlc.frontend.derive;

import org.jspecify.annotations.NullMarked;
