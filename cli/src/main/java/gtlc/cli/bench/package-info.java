/** The commands that measure what casts cost. */
@NullMarked
package gtlc.cli.bench;

import org.jspecify.annotations.NullMarked;
