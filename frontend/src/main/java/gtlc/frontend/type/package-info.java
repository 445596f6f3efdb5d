/** Types, and the relations between them. */
@NullMarked
package gtlc.frontend.type;

import org.jspecify.annotations.NullMarked;
