/** Source text, diagnostics, the grammar, types and the type checker. */
@NullMarked
package gtlc.frontend;

import org.jspecify.annotations.NullMarked;
