/** Flow analysis, lowering, bytecode and jars. */
@NullMarked
package gtlc.backend;

import org.jspecify.annotations.NullMarked;
