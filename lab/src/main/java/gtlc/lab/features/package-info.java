/** The parts of the language that a generated or shrunk program may use. */
@NullMarked
package gtlc.lab.features;

import org.jspecify.annotations.NullMarked;
