/** What a benchmark has measured, how it is stored, and the figures that follow from it. */
@NullMarked
package gtlc.lab.results;

import org.jspecify.annotations.NullMarked;
