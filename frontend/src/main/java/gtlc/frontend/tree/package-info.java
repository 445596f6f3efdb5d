/** The typed tree, and the names in it. */
@NullMarked
package gtlc.frontend.tree;

import org.jspecify.annotations.NullMarked;
