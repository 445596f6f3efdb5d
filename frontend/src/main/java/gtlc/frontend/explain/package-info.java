/** The messages, notes and hints for programs that are not well typed. */
@NullMarked
package gtlc.frontend.explain;

import org.jspecify.annotations.NullMarked;
