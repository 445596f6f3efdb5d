package gtlc.runtime.value;

import org.jspecify.annotations.Nullable;

/**
 * A tuple. The compiler makes a subclass with unboxed fields for each layout, and reads those
 * directly. The methods here serve casts and printing, which work on any layout.
 */
public abstract class Tuple extends Tagged {
  protected Tuple() {}

  public static boolean isTuple(@Nullable Object value) {
    return value instanceof Tuple;
  }

  public abstract @Nullable Object field(int index);

  /**
   * What a field gives that holds the content of its box in the place of the box. No cast looks at
   * such a field, so this is only printed.
   */
  protected static Object inlinedBox() {
    return new Tagged() {
      @Override
      public int tag() {
        return Tags.BOX;
      }
    };
  }

  /** A tuple of the same layout with these fields. */
  public abstract Object with(@Nullable Object[] fields);

  public final int width() {
    return Tags.size(tag());
  }

  public final @Nullable Object[] fields() {
    @Nullable Object[] fields = new Object[width()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = field(i);
    }
    return fields;
  }
}
