package gtlc.reference.paper.syntax;

import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.runtime.outcome.Fault;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A place in the store, which the core has no need of: a box, a vector or a letrec's variable. */
public final class Location {
  private final Variable name;
  private final @Nullable Abt[] cells;
  private Type current;

  /** Only a letrec's variable starts with no content. */
  public Location(Variable name, long length, @Nullable Abt content) {
    if (length < 0) {
      throw Fault.negativeLength(length);
    } else if (length > Integer.MAX_VALUE) {
      throw new OutOfMemoryError("a vector of length " + length);
    }
    this.name = name;
    this.current = name.type() instanceof Type.Store store ? store.content() : name.type();
    this.cells = new Abt[(int) length];
    Arrays.fill(cells, content);
  }

  /** What a trace calls it. */
  public Variable name() {
    return name;
  }

  /** The type of a box's or a vector's elements. Only that of a monotonic cell ever changes. */
  public Type current() {
    return current;
  }

  public void setCurrent(Type tighter) {
    current = tighter;
  }

  public int length() {
    return cells.length;
  }

  public Abt read(long index) {
    Abt content = cells[within(index)];
    if (content == null) {
      throw Fault.readTooEarly(name.name());
    }
    return content;
  }

  public void write(long index, Abt content) {
    cells[within(index)] = content;
  }

  private int within(long index) {
    if (index >= 0 && index < cells.length) {
      return (int) index;
    }
    throw Fault.index(index, cells.length);
  }
}
