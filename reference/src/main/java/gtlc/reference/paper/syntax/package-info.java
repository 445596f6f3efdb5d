/** Terms with de Bruijn indices, and substitution. */
@NullMarked
package gtlc.reference.paper.syntax;

import org.jspecify.annotations.NullMarked;
