/**
 * Siek's "Gradual Guarantee via Step-Indexed Logical Relations in Agda", made executable. The map
 * from the paper to this code is docs/paper.md. As in the paper, the less precise term M is on the
 * left and the more precise M′ on the right. Here they are {@code less} and {@code more}, or {@code
 * m} and {@code m2} where the code follows a figure.
 */
@NullMarked
package gtlc.reference.paper;

import org.jspecify.annotations.NullMarked;
