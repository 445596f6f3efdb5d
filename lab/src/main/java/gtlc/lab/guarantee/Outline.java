package gtlc.lab.guarantee;

import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * One expression, divided into what a loosening may change and what it may not.
 *
 * @param fixed what must be equal: the form, and any literal, name or label in it
 * @param declared the types that annotations in the form decide, besides those of its variables
 */
record Outline(List<Object> fixed, List<Variable> bound, List<Type> declared, List<Expr> parts) {
  /** The expression as it is written, without the casts that the checker put around it. */
  static Expr written(Expr expr) {
    Expr inner = expr;
    while (inner instanceof Expr.At at && at.span().equals(at.operand().span())) {
      inner = at.operand();
    }
    return inner;
  }

  static Outline of(Expr expr) {
    return expr.accept(new Builder(expr));
  }

  private static final class Builder implements Expr.Visitor<Outline> {
    private final List<Object> fixed = new ArrayList<>();
    private final List<Variable> bound = new ArrayList<>();
    private final List<Type> declared = new ArrayList<>();
    private final List<Expr> parts = new ArrayList<>();

    Builder(Expr expr) {
      fixed.add(expr.getClass());
    }

    @Override
    public Outline visit(Expr.At at) {
      fixed.add(String.valueOf(at.label()));
      declared.add(at.type());
      parts.add(at.operand());
      return outline();
    }

    @Override
    public Outline visit(Expr.Constant constant) {
      fixed.add(constant.value());
      return outline();
    }

    @Override
    public Outline visit(Expr.Use use) {
      fixed.add(use.variable().name());
      return outline();
    }

    @Override
    public Outline visit(Expr.PrimitiveValue value) {
      fixed.add(value.primitive());
      return outline();
    }

    @Override
    public Outline visit(Expr.PrimitiveCall call) {
      fixed.add(call.primitive());
      parts.addAll(call.arguments());
      return outline();
    }

    @Override
    public Outline visit(Expr.Lambda lambda) {
      bound.addAll(lambda.parameters());
      declared.add(lambda.type());
      parts.add(lambda.body());
      return outline();
    }

    @Override
    public Outline visit(Expr.Call call) {
      parts.add(call.callee());
      parts.addAll(call.arguments());
      return outline();
    }

    @Override
    public Outline visit(Expr.Let let) {
      bind(let.bindings(), let.body());
      return outline();
    }

    @Override
    public Outline visit(Expr.Letrec letrec) {
      bind(letrec.bindings(), letrec.body());
      return outline();
    }

    @Override
    public Outline visit(Expr.Repeat loop) {
      bound.addAll(List.of(loop.index(), loop.accumulator()));
      parts.addAll(List.of(loop.from(), loop.below(), loop.start(), loop.body()));
      return outline();
    }

    @Override
    public Outline visit(Expr.If choice) {
      parts.addAll(List.of(choice.test(), choice.then(), choice.otherwise()));
      return outline();
    }

    @Override
    public Outline visit(Expr.Cond cond) {
      cond.clauses().forEach(clause -> parts.addAll(List.of(clause.test(), clause.body())));
      parts.add(cond.otherwise());
      return outline();
    }

    @Override
    public Outline visit(Expr.Switch choice) {
      parts.add(choice.key());
      choice.arms().forEach(arm -> fixed.add(arm.keys()));
      choice.arms().forEach(arm -> parts.add(arm.body()));
      parts.add(choice.otherwise());
      return outline();
    }

    @Override
    public Outline visit(Expr.And and) {
      parts.addAll(and.operands());
      return outline();
    }

    @Override
    public Outline visit(Expr.Or or) {
      parts.addAll(or.operands());
      return outline();
    }

    @Override
    public Outline visit(Expr.Begin begin) {
      parts.addAll(begin.effects());
      parts.add(begin.result());
      return outline();
    }

    @Override
    public Outline visit(Expr.Tuple tuple) {
      parts.addAll(tuple.fields());
      return outline();
    }

    @Override
    public Outline visit(Expr.Field field) {
      fixed.add(field.index());
      parts.add(field.tuple());
      return outline();
    }

    @Override
    public Outline visit(Expr.Store store) {
      fixed.add(store.operation().spelling(store.storeType().kind()));
      parts.addAll(store.operands());
      return outline();
    }

    @Override
    public Outline visit(Expr.Time time) {
      parts.add(time.operand());
      return outline();
    }

    @Override
    public Outline visit(Expr.Derived derived) {
      fixed.add(derived.form());
      parts.add(derived.expansion());
      return outline();
    }

    private void bind(List<Expr.Binding> bindings, Expr body) {
      for (Expr.Binding binding : bindings) {
        bound.add(binding.variable());
        parts.add(binding.value());
      }
      parts.add(body);
    }

    private Outline outline() {
      fixed.add(List.of(bound.size(), parts.size()));
      return new Outline(fixed, bound, declared, parts);
    }
  }
}
