/** The public Java API. */
@NullMarked
package gtlc.api;

import org.jspecify.annotations.NullMarked;
