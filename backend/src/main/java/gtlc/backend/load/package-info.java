/** Compiled classes: runs them in this JVM, or writes them as a jar. */
@NullMarked
package gtlc.backend.load;

import org.jspecify.annotations.NullMarked;
