package gtlc.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A tuple. The compiler makes a subclass with unboxed fields for each layout, and reads those
 * directly. The methods here serve casts and printing, which work on any layout.
 */
public abstract class Tuple extends Tagged {
  protected Tuple() {}

  public abstract @Nullable Object field(int index);

  /** A tuple of the same layout with these fields. */
  public abstract Object with(@Nullable Object[] fields);

  /** A field of a ★, which must be a tuple wider than the index. */
  public static @Nullable Object project(@Nullable Object value, int index, int label) {
    if (value instanceof Tuple tuple && index < tuple.width()) {
      return tuple.field(index);
    }
    throw Failure.blame(label, Outcome.Mismatch.tupleWiderThan(index), value);
  }

  final int width() {
    return Tags.size(tag());
  }

  final @Nullable Object[] fields() {
    @Nullable Object[] fields = new Object[width()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = field(i);
    }
    return fields;
  }
}
