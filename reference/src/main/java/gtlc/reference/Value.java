package gtlc.reference;

import gtlc.castinsert.term.Ground;
import gtlc.frontend.tree.Literal;
import gtlc.runtime.outcome.Fault;
import java.util.Arrays;
import java.util.List;

/** V, W ::= c | ƛ N | V ⟨ G !⟩, and the tuples, boxes and vectors that we add. */
sealed interface Value {
  Value UNIT = new Unit();

  static Value of(Literal literal) {
    if (literal instanceof Literal.OfInt integer) {
      return new Int(integer.value());
    } else if (literal instanceof Literal.OfFloat real) {
      return new Real(real.value());
    } else if (literal instanceof Literal.OfBool bool) {
      return new Bool(bool.value());
    } else if (literal instanceof Literal.OfChar character) {
      return new Char(character.codePoint());
    }
    return UNIT;
  }

  record Int(long value) implements Value {}

  /** A {@code Float}, under a name that does not hide Java's. */
  record Real(double value) implements Value {}

  record Bool(boolean value) implements Value {}

  record Char(int codePoint) implements Value {}

  record Unit() implements Value {}

  record Tuple(List<Value> fields) implements Value {}

  /** V ⟨ G !⟩. */
  record Injected(Value value, Ground ground) implements Value {}

  /** Each evaluator has its own kind of function. */
  non-sealed interface Function extends Value {}

  /** A box or a vector. A box is a store of one cell. */
  sealed interface Store extends Value {
    boolean isBox();

    int length();
  }

  /** A store that passes what is read and written through two functions. */
  record Guarded(Store inner, Function read, Function write, boolean isBox, int length)
      implements Store {
    Guarded(Store inner, Function read, Function write) {
      this(inner, read, write, inner.isBox(), inner.length());
    }
  }

  /** The cells themselves, under any guards. */
  final class Cells implements Store {
    private final Value[] cells;
    private final boolean isBox;

    private Cells(int length, Value content, boolean isBox) {
      this.cells = new Value[length];
      this.isBox = isBox;
      Arrays.fill(cells, content);
    }

    static Cells box(Value content) {
      return new Cells(1, content, true);
    }

    static Cells vector(long length, Value content) {
      if (length < 0) {
        throw Fault.negativeLength(length);
      }
      if (length > Integer.MAX_VALUE) {
        throw new OutOfMemoryError("no Java array has " + length + " elements");
      }
      return new Cells((int) length, content, false);
    }

    Value get(long index) {
      return cells[checked(index)];
    }

    void set(long index, Value content) {
      cells[checked(index)] = content;
    }

    private int checked(long index) {
      if (index < 0 || index >= cells.length) {
        throw Fault.index(index, cells.length);
      }
      return (int) index;
    }

    @Override
    public boolean isBox() {
      return isBox;
    }

    @Override
    public int length() {
      return cells.length;
    }
  }
}
