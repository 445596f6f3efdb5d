/** The division of a campaign or a benchmark among machines. */
@NullMarked
package gtlc.lab.shard;

import org.jspecify.annotations.NullMarked;
