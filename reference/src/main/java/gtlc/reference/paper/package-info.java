/**
 * Siek's "Gradual Guarantee via Step-Indexed Logical Relations in Agda", made executable. The map
 * from the paper to this code is docs/paper.md. As in the paper, the less precise term M is on the
 * left and the more precise M′ on the right; here they are called {@code less} and {@code more}.
 */
@NullMarked
package gtlc.reference.paper;

import org.jspecify.annotations.NullMarked;
