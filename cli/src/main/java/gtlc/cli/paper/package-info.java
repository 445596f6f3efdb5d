/** The commands that run the paper's definitions. */
@NullMarked
package gtlc.cli.paper;

import org.jspecify.annotations.NullMarked;
