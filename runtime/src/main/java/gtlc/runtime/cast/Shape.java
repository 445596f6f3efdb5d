package gtlc.runtime.cast;

import org.jspecify.annotations.Nullable;

/**
 * What one cast does at one place in its type, without its label. Shapes form a graph, with cycles
 * for recursive types.
 *
 * <p>Both sides of a cast represent a value in the same way, so a cast never converts. It checks
 * the tag if it is a projection, and then deals with the parts: the fields of a tuple, the
 * arguments and then the result of a function, or what is written to a store and then what is read.
 */
final class Shape {
  final int id;
  int tag;
  boolean projects;
  boolean injects;

  /** Null where there is nothing to do, and empty if that holds for all. */
  private @Nullable Shape[] parts = new Shape[0];

  /** A monotonic cell has no parts here. It is tightened to this type, if there is one. */
  @Nullable TypeNode tightensTo;

  /** Gives the parts, if they have not been planned yet. */
  ShapePlanner.@Nullable Late late;

  Shape(int id) {
    this.id = id;
  }

  @Nullable Shape[] parts() {
    if (late != null) {
      parts = late.parts();
      late = null;
    }
    return parts;
  }

  /** Gives the parts, all null, for the caller to fill in. */
  @Nullable Shape[] newParts(int count) {
    parts = new Shape[count];
    return parts;
  }
}
