/**
 * What the generator draws at random, other than expressions: numbers, types and names in scope.
 */
@NullMarked
package gtlc.lab.generate.draw;

import org.jspecify.annotations.NullMarked;
