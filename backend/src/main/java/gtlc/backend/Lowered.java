package gtlc.backend;

import java.util.Set;

/**
 * A program whose values have their representations, with the tables that its code refers to.
 *
 * @param flatVectors the variables that hold an array of primitives
 */
record Lowered(
    Node program, Layouts layouts, SiteTable sites, CastTable casts, Set<Local> flatVectors) {}
