package gtlc.backend.ir.core;

import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Operator;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.runtime.outcome.Text;
import gtlc.runtime.value.Tags;
import org.jspecify.annotations.Nullable;

/** The operators of the Core form. They say what happens, and nothing about representation. */
public sealed interface Core extends Operator {
  <R> R accept(Visitor<R> visitor, Do<Core> use);

  /** A case for each operator, which also gets the operation that it is used in. */
  interface Visitor<R> {
    R visit(Compute compute, Do<Core> use);

    R visit(Test test, Do<Core> use);

    R visit(Cast cast, Do<Core> use);

    R visit(Apply apply, Do<Core> use);

    R visit(MakeTuple tuple, Do<Core> use);

    R visit(Refine refine, Do<Core> use);

    R visit(Field field, Do<Core> use);

    R visit(ProjectField field, Do<Core> use);

    R visit(Store store, Do<Core> use);

    R visit(EmptyBox box, Do<Core> use);

    R visit(ReadTooEarly read, Do<Core> use);

    R visit(Blame blame, Do<Core> use);

    R visit(Print print, Do<Core> use);
  }

  /** A primitive of the language. */
  record Compute(Primitive primitive) implements Core {
    @Override
    public String text() {
      return primitive.spelling();
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }

  /** Whether a ★ is of this {@link Tags#kind}. */
  record Test(Primitive primitive) implements Core {
    public int kind() {
      return switch (primitive) {
        case IS_INT -> Tags.INT;
        case IS_FLOAT -> Tags.FLOAT;
        case IS_BOOL -> Tags.BOOL;
        case IS_CHAR -> Tags.CHAR;
        case IS_UNIT -> Tags.UNIT;
        case IS_FUNCTION -> Tags.FUNCTION;
        case IS_TUPLE -> Tags.TUPLE;
        case IS_BOX -> Tags.BOX;
        case IS_VECTOR -> Tags.VECTOR;
        default -> throw new IllegalStateException(primitive + " is no type test");
      };
    }

    @Override
    public String text() {
      return primitive.spelling();
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }

  /** Any cast at all: an injection, a projection or a marked lambda. */
  record Cast(Type from, Type to, Origin origin, boolean negated) implements Core {
    /** The cast that this function cast does on an argument or, after the last, on the result. */
    public Cast part(int index, int arity) {
      Type fromPart = TypeTags.part(from, index);
      Type toPart = TypeTags.part(to, index);
      return index < arity
          ? new Cast(toPart, fromPart, origin, !negated)
          : new Cast(fromPart, toPart, origin, negated);
    }

    @Override
    public String text() {
      return "cast[" + Types.show(from) + " => " + Types.show(to) + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }

  /** Operands: a function value and its arguments. */
  record Apply() implements Core {
    @Override
    public String text() {
      return "apply";
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }

  /** Gives its operand, which is known to be among these cases. */
  record Refine(Cases cases) implements Core {
    @Override
    public String text() {
      return "refine";
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }

  /** Operands: the fields. See Note [Variants] for the discriminant. */
  record MakeTuple(@Nullable Discriminant discriminant) implements Core {
    @Override
    public String text() {
      return discriminant == null ? "tuple" : "variant";
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }

  /** A field of a tuple whose type is known. */
  record Field(int index) implements Core {
    @Override
    public String text() {
      return "field[" + index + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }

  /** A field of a ★, which must be a tuple wider than the index. */
  record ProjectField(int index, Origin origin) implements Core {
    public boolean accepts(int tag) {
      return Tags.isTuple(tag) && Tags.size(tag) > index;
    }

    @Override
    public String text() {
      return "project-field[" + index + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }

  /** A form on boxes or vectors of this type, which are monotonic if casts tighten them. */
  record Store(StoreOperation operation, Type.Store type, boolean isMonotonic) implements Core {
    public int tag() {
      return TypeTags.of(type);
    }

    @Override
    public String text() {
      return operation.spelling(type.kind());
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }

  /** A box that is written before it is read. */
  record EmptyBox(StaticType content) implements Core {
    @Override
    public String text() {
      return "empty-box";
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }

  /** The error of reading a variable of a {@code letrec} before its value is made. */
  record ReadTooEarly(Variable variable) implements Core {
    @Override
    public String text() {
      return "read-too-early[" + Text.printable(variable.name()) + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }

  /** A {@code blame} term. */
  record Blame(Origin origin) implements Core {
    @Override
    public String text() {
      return "blame";
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }

  /** Prints a result, headed by the kind of its type. */
  record Print() implements Core {
    @Override
    public String text() {
      return "print";
    }

    @Override
    public <R> R accept(Visitor<R> visitor, Do<Core> use) {
      return visitor.visit(this, use);
    }
  }
}
