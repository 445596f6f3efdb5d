/**
 * Makes the expressions and definitions of a program. Start at {@link
 * gtlc.lab.generate.forms.Draft}.
 */
@NullMarked
package gtlc.lab.generate.forms;

import org.jspecify.annotations.NullMarked;
