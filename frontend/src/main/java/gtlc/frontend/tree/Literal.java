package gtlc.frontend.tree;

import gtlc.frontend.type.Type;

/** A constant of a base type. */
public sealed interface Literal {
  Type.Base type();

  <R> R accept(Visitor<R> visitor);

  /** A function on literals, with a case for each kind. */
  interface Visitor<R> {
    R visit(OfInt integer);

    R visit(OfFloat number);

    R visit(OfBool truth);

    R visit(OfChar character);

    R visit(OfUnit unit);
  }

  record OfInt(long value) implements Literal {
    @Override
    public Type.Base type() {
      return Type.Base.INT;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record OfFloat(double value) implements Literal {
    @Override
    public Type.Base type() {
      return Type.Base.FLOAT;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record OfBool(boolean value) implements Literal {
    @Override
    public Type.Base type() {
      return Type.Base.BOOL;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record OfChar(int codePoint) implements Literal {
    @Override
    public Type.Base type() {
      return Type.Base.CHAR;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record OfUnit() implements Literal {
    @Override
    public Type.Base type() {
      return Type.Base.UNIT;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
