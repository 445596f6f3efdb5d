package gtlc.backend.ir.represented;

import java.util.List;
import java.util.Locale;

/** Arithmetic in 32 bits, for the compiler's own counters and indexes. */
public enum Word implements Represented {
  /** The low 32 bits. */
  NARROW,
  WIDEN,
  ADD,
  SUBTRACT,
  MULTIPLY,
  LESS;

  @Override
  public List<Rep> parameters() {
    return switch (this) {
      case NARROW -> List.of(Scalar.LONG);
      case WIDEN -> List.of(Scalar.INT);
      case ADD, SUBTRACT, MULTIPLY, LESS -> List.of(Scalar.INT, Scalar.INT);
    };
  }

  @Override
  public Rep result() {
    return switch (this) {
      case WIDEN -> Scalar.LONG;
      case LESS -> Scalar.BOOLEAN;
      case NARROW, ADD, SUBTRACT, MULTIPLY -> Scalar.INT;
    };
  }

  @Override
  public Effect effect() {
    return Effect.NONE;
  }

  @Override
  public String text() {
    return "int-" + name().toLowerCase(Locale.ROOT);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visit(this);
  }
}
