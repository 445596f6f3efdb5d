/** Our programs as Grift reads them, and our output as Grift prints it. */
@NullMarked
package gtlc.lab.grift;

import org.jspecify.annotations.NullMarked;
