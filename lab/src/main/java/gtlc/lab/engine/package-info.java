/** Runs a program in several engines, in a process that can be replaced if compiled code hangs. */
@NullMarked
package gtlc.lab.engine;

import org.jspecify.annotations.NullMarked;
