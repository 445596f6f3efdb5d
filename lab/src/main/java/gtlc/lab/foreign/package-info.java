/**
 * Runs another implementation of the language, and compares what it does with the interpreter's
 * run.
 */
@NullMarked
package gtlc.lab.foreign;

import org.jspecify.annotations.NullMarked;
