/** Turns the results of a benchmark into tables, plots and a page. */
@NullMarked
package gtlc.lab.report;

import org.jspecify.annotations.NullMarked;
