/** Starts other processes: with the options that gtlc chooses, and for no longer than gtlc runs. */
@NullMarked
package gtlc.lab.process;

import org.jspecify.annotations.NullMarked;
