package gtlc.frontend.tree;

import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;
import gtlc.runtime.outcome.Boundary;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The typed tree. Wherever the language says "e at T" there is an {@link At}, even if the types are
 * the same, so that every other node finds operands of exactly the types it needs.
 */
public sealed interface Expr {
  Span span();

  Type type();

  <R> R accept(Visitor<R> visitor);

  /** The parts of which one gives this expression's value as it is. Most forms have none. */
  default List<Expr> tails() {
    return List.of();
  }

  /** A function on expressions, with a case for each kind. */
  interface Visitor<R> {
    R visit(At at);

    R visit(Constant constant);

    R visit(Use use);

    R visit(PrimitiveValue value);

    R visit(PrimitiveCall call);

    R visit(Lambda lambda);

    R visit(Call call);

    R visit(Let let);

    R visit(Letrec letrec);

    R visit(If choice);

    R visit(Cond cond);

    R visit(Switch choice);

    R visit(And and);

    R visit(Or or);

    R visit(Begin begin);

    R visit(Repeat loop);

    R visit(Tuple tuple);

    R visit(Field field);

    R visit(Store store);

    R visit(Time time);

    R visit(Derived derived);
  }

  /**
   * The operand's value, cast to the type and blamed at the span.
   *
   * @param blamesContext whether a failure is the fault of the code that supplied the value, as for
   *     the check of a parameter. The type checker makes no such cast
   */
  record At(
      Span span,
      Type type,
      Expr operand,
      @Nullable String label,
      @Nullable Boundary boundary,
      @Nullable Explanation explanation,
      boolean blamesContext)
      implements Expr {
    public At(
        Span span,
        Type type,
        Expr operand,
        @Nullable String label,
        @Nullable Boundary boundary,
        @Nullable Explanation explanation) {
      this(span, type, operand, label, boundary, explanation, false);
    }

    public At(Span span, Type type, Expr operand) {
      this(span, type, operand, null, null, null);
    }

    public At across(@Nullable Boundary other) {
      return new At(span, type, operand, label, other, explanation, blamesContext);
    }

    @Override
    public List<Expr> tails() {
      return type == operand.type() && span.equals(operand.span()) ? List.of(operand) : List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Constant(Span span, Literal value) implements Expr {
    @Override
    public Type type() {
      return value.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Use(Span span, Variable variable) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A primitive as a first-class function. */
  record PrimitiveValue(Span span, Type type, Primitive primitive) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record PrimitiveCall(Span span, Primitive primitive, List<Expr> arguments) implements Expr {
    @Override
    public Type type() {
      return primitive.result();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The formals are the places of the parameters, each with its brackets and its type. */
  record Lambda(Span span, Type type, List<Variable> parameters, List<Span> formals, Expr body)
      implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Call(Span span, Type type, Expr callee, List<Expr> arguments) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The bindings are made in order. A use points to its variable, so any may be in its scope. */
  record Let(Span span, Type type, List<Binding> bindings, Expr body) implements Expr {
    @Override
    public List<Expr> tails() {
      return List.of(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The bindings are in the order in which they are made: those written as lambdas first. */
  record Letrec(Span span, Type type, List<Binding> bindings, Expr body) implements Expr {
    @Override
    public List<Expr> tails() {
      return List.of(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record If(Span span, Type type, Expr test, Expr then, Expr otherwise) implements Expr {
    @Override
    public List<Expr> tails() {
      return List.of(then, otherwise);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Cond(Span span, Type type, List<Clause> clauses, Expr otherwise) implements Expr {
    @Override
    public List<Expr> tails() {
      return Stream.concat(clauses.stream().map(Clause::body), Stream.of(otherwise)).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Switch(Span span, Type type, Expr key, List<Arm> arms, Expr otherwise) implements Expr {
    @Override
    public List<Expr> tails() {
      return Stream.concat(arms.stream().map(Arm::body), Stream.of(otherwise)).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record And(Span span, Type type, List<Expr> operands) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Or(Span span, Type type, List<Expr> operands) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A {@code begin}, or a body of several expressions. */
  record Begin(Span span, Type type, List<Expr> effects, Expr result) implements Expr {
    @Override
    public List<Expr> tails() {
      return List.of(result);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Repeat(
      Span span, Variable index, Expr from, Expr below, Variable accumulator, Expr start, Expr body)
      implements Expr {
    @Override
    public Type type() {
      return accumulator.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** At least one field: {@code (tuple)} is the unit constant. */
  record Tuple(Span span, Type type, List<Expr> fields) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The operand is a tuple, or {@code Dyn}: then its own span is blamed if the field is missing.
   */
  record Field(
      Span span,
      Type type,
      Expr tuple,
      int index,
      @Nullable Boundary boundary,
      @Nullable Explanation explanation)
      implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Store(Span span, Type type, StoreOperation operation, List<Expr> operands)
      implements Expr {
    /** The static type of the box or vector that is made or used. */
    public Type.Store storeType() {
      return (Type.Store) (operation.allocates() ? type : operands.get(0).type()).unfold();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Time(Span span, Type type, Expr operand) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A form that means just its expansion. */
  record Derived(Span span, Type type, Sugar form, Expr expansion) implements Expr {
    public Derived(Sugar form, Expr expansion) {
      this(expansion.span(), expansion.type(), form, expansion);
    }

    @Override
    public List<Expr> tails() {
      return List.of(expansion);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Binding(Variable variable, Expr value) {}

  record Clause(Expr test, Expr body) {}

  record Arm(List<Long> keys, Expr body) {}
}
