package gtlc.frontend;

/** A constant of a base type. */
public sealed interface Literal {
  default Type.Base type() {
    if (this instanceof OfInt) {
      return Type.Base.INT;
    } else if (this instanceof OfFloat) {
      return Type.Base.FLOAT;
    } else if (this instanceof OfBool) {
      return Type.Base.BOOL;
    }
    return this instanceof OfChar ? Type.Base.CHAR : Type.Base.UNIT;
  }

  record OfInt(long value) implements Literal {}

  record OfFloat(double value) implements Literal {}

  record OfBool(boolean value) implements Literal {}

  record OfChar(int codePoint) implements Literal {}

  record OfUnit() implements Literal {}
}
