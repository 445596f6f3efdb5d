/** From a cast term to JVM classes. {@link gtlc.backend.Pipeline} lists the passes. */
@NullMarked
package gtlc.backend;

import org.jspecify.annotations.NullMarked;
