/** The plots of a benchmark. Each is drawn once, as a picture that becomes SVG or PDF. */
@NullMarked
package gtlc.lab.plot;

import org.jspecify.annotations.NullMarked;
