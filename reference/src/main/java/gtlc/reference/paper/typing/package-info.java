/** Well-typed terms of the paper's core. */
@NullMarked
package gtlc.reference.paper.typing;

import org.jspecify.annotations.NullMarked;
