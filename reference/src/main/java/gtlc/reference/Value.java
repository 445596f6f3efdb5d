package gtlc.reference;

import gtlc.castinsert.term.Ground;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.type.Type;
import gtlc.runtime.outcome.Fault;
import java.util.Arrays;
import java.util.List;

/** V, W ::= c | ƛ N | V ⟨ G !⟩, and the tuples, boxes and vectors that we add. */
sealed interface Value {
  Value UNIT = new Unit();

  static Value of(Literal literal) {
    return literal.accept(
        new Literal.Visitor<>() {

          @Override
          public Value visit(Literal.OfInt integer) {
            return new Int(integer.value());
          }

          @Override
          public Value visit(Literal.OfFloat number) {
            return new Real(number.value());
          }

          @Override
          public Value visit(Literal.OfBool truth) {
            return new Bool(truth.value());
          }

          @Override
          public Value visit(Literal.OfChar character) {
            return new Char(character.codePoint());
          }

          @Override
          public Value visit(Literal.OfUnit unit) {
            return UNIT;
          }
        });
  }

  <R> R accept(Visitor<R> visitor);

  /** A function on values, with a case for each kind. */
  interface Visitor<R> {
    R visit(Int integer);

    R visit(Real real);

    R visit(Bool bool);

    R visit(Char character);

    R visit(Unit unit);

    R visit(Tuple tuple);

    R visit(Injected injected);

    R visit(Function function);

    R visit(Store store);
  }

  record Int(long value) implements Value {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A {@code Float}, under a name that does not hide Java's. */
  record Real(double value) implements Value {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Bool(boolean value) implements Value {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Char(int codePoint) implements Value {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Unit() implements Value {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Tuple(List<Value> fields) implements Value {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** V ⟨ G !⟩. */
  record Injected(Value value, Ground ground) implements Value {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Each evaluator has its own kind of function. */
  non-sealed interface Function extends Value {
    @Override
    default <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A box or a vector. A box is a store of one cell. */
  sealed interface Store extends Value {
    boolean isBox();

    int length();

    @Override
    default <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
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

    private Type current;

    private Cells(Type.Store type, int length, Value content) {
      this.cells = new Value[length];
      this.isBox = type.kind().isBox();
      this.current = type.content();
      Arrays.fill(cells, content);
    }

    static Cells box(Type.Store type, Value content) {
      return new Cells(type, 1, content);
    }

    static Cells vector(Type.Store type, long length, Value content) {
      if (length < 0) {
        throw Fault.negativeLength(length);
      }
      if (length > Integer.MAX_VALUE) {
        throw new OutOfMemoryError("no Java array has " + length + " elements");
      }
      return new Cells(type, (int) length, content);
    }

    /** The type of the elements. Only that of a monotonic cell ever changes. */
    Type current() {
      return current;
    }

    void setCurrent(Type tighter) {
      current = tighter;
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
