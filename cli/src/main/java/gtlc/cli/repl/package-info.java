/** The read-eval-print loop. Only this package loads JLine. */
@NullMarked
package gtlc.cli.repl;

import org.jspecify.annotations.NullMarked;
