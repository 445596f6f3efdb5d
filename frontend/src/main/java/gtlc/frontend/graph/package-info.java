/** Algorithms on graphs, for types here and for calls and flows in the back end. */
@NullMarked
package gtlc.frontend.graph;

import org.jspecify.annotations.NullMarked;
