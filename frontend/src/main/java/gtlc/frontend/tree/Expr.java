package gtlc.frontend.tree;

import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The typed tree. Wherever the language says "e at T" there is an {@link At}, even if the types are
 * the same, so that every other node finds operands of exactly the types it needs.
 */
public sealed interface Expr {
  Span span();

  Type type();

  /** The operand's value, cast to the type and blamed at the span. */
  record At(Span span, Type type, Expr operand, @Nullable String label) implements Expr {}

  record Constant(Span span, Literal value) implements Expr {
    @Override
    public Type type() {
      return value.type();
    }
  }

  record Use(Span span, Variable variable) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  /** A primitive as a first-class function. */
  record PrimitiveValue(Span span, Type type, Primitive primitive) implements Expr {}

  record PrimitiveCall(Span span, Primitive primitive, List<Expr> arguments) implements Expr {
    @Override
    public Type type() {
      return primitive.result();
    }
  }

  record Lambda(Span span, Type type, List<Variable> parameters, Expr body) implements Expr {}

  record Call(Span span, Type type, Expr callee, List<Expr> arguments) implements Expr {}

  record Let(Span span, Type type, List<Binding> bindings, Expr body) implements Expr {}

  /** The bindings are in the order in which they are made: those written as lambdas first. */
  record Letrec(Span span, Type type, List<Binding> bindings, Expr body) implements Expr {}

  record If(Span span, Type type, Expr test, Expr then, Expr otherwise) implements Expr {}

  record Cond(Span span, Type type, List<Clause> clauses, Expr otherwise) implements Expr {}

  record Switch(Span span, Type type, Expr key, List<Arm> arms, Expr otherwise) implements Expr {}

  record And(Span span, Type type, List<Expr> operands) implements Expr {}

  record Or(Span span, Type type, List<Expr> operands) implements Expr {}

  /** A {@code begin}, or a body of several expressions. */
  record Begin(Span span, Type type, List<Expr> effects, Expr result) implements Expr {}

  record Repeat(
      Span span, Variable index, Expr from, Expr below, Variable accumulator, Expr start, Expr body)
      implements Expr {
    @Override
    public Type type() {
      return accumulator.type();
    }
  }

  /** At least one field: {@code (tuple)} is the unit constant. */
  record Tuple(Span span, Type type, List<Expr> fields) implements Expr {}

  /**
   * The operand is a tuple, or {@code Dyn}: then its own span is blamed if the field is missing.
   */
  record Field(Span span, Type type, Expr tuple, int index) implements Expr {}

  record Store(Span span, Type type, StoreOperation operation, List<Expr> operands)
      implements Expr {}

  record Time(Span span, Type type, Expr operand) implements Expr {}

  record Binding(Variable variable, Expr value) {}

  record Clause(Expr test, Expr body) {}

  record Arm(List<Long> keys, Expr body) {}
}
