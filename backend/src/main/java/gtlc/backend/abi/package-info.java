/**
 * What the JVM allows, and the names and descriptors that compiled code and the runtime agree on.
 */
@NullMarked
package gtlc.backend.abi;

import org.jspecify.annotations.NullMarked;
