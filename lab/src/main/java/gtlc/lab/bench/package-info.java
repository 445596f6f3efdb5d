/** Times the configurations of programs in fresh JVMs, and stores and summarises the samples. */
@NullMarked
package gtlc.lab.bench;

import org.jspecify.annotations.NullMarked;
