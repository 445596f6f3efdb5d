/** How a run ends, and how places and values are spelled. Every engine shares this. */
@NullMarked
package gtlc.runtime.outcome;

import org.jspecify.annotations.NullMarked;
