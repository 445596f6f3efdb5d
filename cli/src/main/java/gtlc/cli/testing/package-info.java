/** The commands that look for counterexamples. */
@NullMarked
package gtlc.cli.testing;

import org.jspecify.annotations.NullMarked;
