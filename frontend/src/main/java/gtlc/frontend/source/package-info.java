/** Source text, and positions in it. */
@NullMarked
package gtlc.frontend.source;

import org.jspecify.annotations.NullMarked;
