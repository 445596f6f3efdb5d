/** Differential testing: campaigns, their findings and their reports. */
@NullMarked
package gtlc.lab.difftest;

import org.jspecify.annotations.NullMarked;
