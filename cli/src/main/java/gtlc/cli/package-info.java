/** The gtlc command. */
@NullMarked
package gtlc.cli;

import org.jspecify.annotations.NullMarked;
