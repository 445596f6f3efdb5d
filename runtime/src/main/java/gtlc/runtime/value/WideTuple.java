package gtlc.runtime.value;

import org.jspecify.annotations.Nullable;

/** A tuple with more fields than a JVM constructor can take. */
public final class WideTuple extends Tuple {
  private final @Nullable Object[] fields;

  private WideTuple(@Nullable Object[] fields) {
    this.fields = fields;
  }

  public static Object of(@Nullable Object[] fields) {
    return new WideTuple(fields);
  }

  @Override
  public int tag() {
    return Tags.tuple(fields.length);
  }

  @Override
  public @Nullable Object field(int index) {
    return fields[index];
  }

  @Override
  public Object with(@Nullable Object[] fields) {
    return new WideTuple(fields);
  }
}
