/** Builds, walks, rewrites, prints and checks the trees of any form. */
@NullMarked
package gtlc.backend.ir.tree;

import org.jspecify.annotations.NullMarked;
