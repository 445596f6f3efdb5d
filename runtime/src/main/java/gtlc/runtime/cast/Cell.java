package gtlc.runtime.cast;

import gtlc.runtime.value.Tagged;
import gtlc.runtime.value.Tags;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A monotonic box or vector that needs more than its elements: its current type, or a tag that an
 * array cannot carry. The elements are in an array, which for a box has one. Any other monotonic
 * cell is a plain box or array.
 *
 * <p>Compiled code loads and stores the elements itself, and calls the static methods to cast them.
 */
public final class Cell extends Tagged {
  private final int tag;
  final Object elements;

  /** Null if no cast has to look at it. */
  @Nullable TypeNode current;

  private Cell(int tag, Object elements, @Nullable TypeNode current) {
    this.tag = tag;
    this.elements = elements;
    this.current = current;
  }

  public static Object tagged(Object elements, int tag) {
    return new Cell(tag, elements, null);
  }

  /** With the type that has this number in the table. */
  public static Object typed(Casts casts, Object elements, int tag, int type) {
    return new Cell(tag, elements, casts.cells().type(type));
  }

  public Object elements() {
    return elements;
  }

  @Override
  public int tag() {
    return tag;
  }

  /** Casts a value that was read or is to be written, by the access with this number. */
  public static @Nullable Object cast(Casts casts, Cell cell, @Nullable Object value, int access) {
    int current = Objects.requireNonNull(cell.current).tag;
    // The type of an access is no more precise than the cell's, so neither has parts to cast.
    boolean passes = current == TypeNode.DYN || (Tags.isBase(current) && Tags.of(value) == current);
    return passes && !casts.isCounting() ? value : casts.cells().checks(access, cell).apply(value);
  }

  /** From now until {@link #settle}, the cells that casts meet wait in a queue. */
  public static void hold(Casts casts) {
    casts.cells().hold();
  }

  public static void settle(Casts casts) {
    casts.cells().settle();
  }
}
