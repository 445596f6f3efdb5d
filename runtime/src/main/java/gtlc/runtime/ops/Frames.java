package gtlc.runtime.ops;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Heap frames, for variables too many to pass one by one. Slot 0 links to the enclosing frame. */
public final class Frames {
  private Frames() {}

  public static Object enclosing(@Nullable Object[] frame, int hops) {
    @Nullable Object[] found = frame;
    for (int i = 0; i < hops; i++) {
      found = (@Nullable Object[]) Objects.requireNonNull(found[0]);
    }
    return found;
  }
}
