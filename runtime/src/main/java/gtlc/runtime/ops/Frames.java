package gtlc.runtime.ops;

import gtlc.runtime.outcome.Table;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Arrays of values that are too many to pass one by one. See Note [Frames]. A list of slots is
 * packed as a {@link Table}, after its length.
 */
public final class Frames {
  private Frames() {}

  public static Object make(int size) {
    return new Object[size];
  }

  public static @Nullable Object get(Object frame, int slot) {
    return ((@Nullable Object[]) frame)[slot];
  }

  public static void set(Object frame, int slot, @Nullable Object value) {
    ((@Nullable Object[]) frame)[slot] = value;
  }

  /** A frame of just these slots, in this order. */
  public static Object only(@Nullable Object[] frame, String slots) {
    Table listed = new Table(slots);
    @Nullable Object[] kept = new Object[listed.nextInt()];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = frame[listed.nextInt()];
    }
    return kept;
  }

  /** A copy with these slots empty. */
  public static Object without(@Nullable Object[] frame, String slots) {
    Table listed = new Table(slots);
    @Nullable Object[] kept = frame.clone();
    for (int count = listed.nextInt(); count > 0; count--) {
      kept[listed.nextInt()] = null;
    }
    return kept;
  }

  public static Object resized(@Nullable Object[] frame, int size) {
    return Arrays.copyOf(frame, size);
  }
}
