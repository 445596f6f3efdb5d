/** The logical relation, and the gradual guarantee that follows from it. */
@NullMarked
package gtlc.reference.paper.relation;

import org.jspecify.annotations.NullMarked;
