/** From the typed tree to terms. */
@NullMarked
package gtlc.castinsert.insert;

import org.jspecify.annotations.NullMarked;
