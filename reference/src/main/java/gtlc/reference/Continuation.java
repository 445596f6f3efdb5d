package gtlc.reference;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stack of frames that wait for a value, on the heap. See Note [Frames] for what it holds.
 *
 * <p>It is a chain of arrays. A chain of objects, one for each frame, would be plainer, but the
 * garbage collector needs half a minute to follow one that is ten million calls long.
 */
final class Continuation {
  private static final int SEGMENT_SIZE = 4096;

  private static final class Segment {
    final @Nullable Object[] items = new Object[SEGMENT_SIZE];
    final @Nullable Segment below;

    Segment(@Nullable Segment below) {
      this.below = below;
    }
  }

  private Segment top = new Segment(null);
  private int used;

  /** The segment last emptied, so that a loop at a boundary does not allocate at each turn. */
  private @Nullable Segment spare;

  void push(Object item) {
    if (used == SEGMENT_SIZE) {
      top = spare == null ? new Segment(top) : spare;
      spare = null;
      used = 0;
    }
    top.items[used++] = item;
  }

  boolean isEmpty() {
    return used == 0;
  }

  @Nullable Object peek() {
    return top.items[used - 1];
  }

  Object pop() {
    Object item = peek();
    top.items[--used] = null;
    if (used == 0 && top.below != null) {
      spare = top;
      top = top.below;
      used = SEGMENT_SIZE;
    }
    return Objects.requireNonNull(item);
  }
}
