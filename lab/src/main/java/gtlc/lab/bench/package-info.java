/** Times the configurations of programs in fresh JVMs. */
@NullMarked
package gtlc.lab.bench;

import org.jspecify.annotations.NullMarked;
