/** The type checker: from data to the typed tree. */
@NullMarked
package gtlc.frontend.check;

import org.jspecify.annotations.NullMarked;
