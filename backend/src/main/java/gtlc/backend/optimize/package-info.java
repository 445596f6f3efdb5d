/** The passes that improve the Represented form. */
@NullMarked
package gtlc.backend.optimize;

import org.jspecify.annotations.NullMarked;
