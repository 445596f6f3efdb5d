/** The commands that check, compile, run or show a program. */
@NullMarked
package gtlc.cli.program;

import org.jspecify.annotations.NullMarked;
