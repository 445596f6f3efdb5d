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
    Outline outline =
        new Outline(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    outline.fixed.add(expr.getClass());
    outline.fill(expr);
    outline.fixed.add(List.of(outline.bound.size(), outline.parts.size()));
    return outline;
  }

  private void fill(Expr expr) {
    if (expr instanceof Expr.At at) {
      fixed.add(String.valueOf(at.label()));
      declared.add(at.type());
      parts.add(at.operand());
    } else if (expr instanceof Expr.Constant constant) {
      fixed.add(constant.value());
    } else if (expr instanceof Expr.Use use) {
      fixed.add(use.variable().name());
    } else if (expr instanceof Expr.PrimitiveValue value) {
      fixed.add(value.primitive());
    } else if (expr instanceof Expr.PrimitiveCall call) {
      fixed.add(call.primitive());
      parts.addAll(call.arguments());
    } else if (expr instanceof Expr.Lambda lambda) {
      bound.addAll(lambda.parameters());
      declared.add(lambda.type());
      parts.add(lambda.body());
    } else if (expr instanceof Expr.Call call) {
      parts.add(call.callee());
      parts.addAll(call.arguments());
    } else if (expr instanceof Expr.Let let) {
      bind(let.bindings(), let.body());
    } else if (expr instanceof Expr.Letrec letrec) {
      bind(letrec.bindings(), letrec.body());
    } else if (expr instanceof Expr.Repeat loop) {
      bound.addAll(List.of(loop.index(), loop.accumulator()));
      parts.addAll(List.of(loop.from(), loop.below(), loop.start(), loop.body()));
    } else if (expr instanceof Expr.If choice) {
      parts.addAll(List.of(choice.test(), choice.then(), choice.otherwise()));
    } else if (expr instanceof Expr.Cond cond) {
      cond.clauses().forEach(clause -> parts.addAll(List.of(clause.test(), clause.body())));
      parts.add(cond.otherwise());
    } else if (expr instanceof Expr.Switch choice) {
      parts.add(choice.key());
      choice.arms().forEach(arm -> fixed.add(arm.keys()));
      choice.arms().forEach(arm -> parts.add(arm.body()));
      parts.add(choice.otherwise());
    } else if (expr instanceof Expr.And and) {
      parts.addAll(and.operands());
    } else if (expr instanceof Expr.Or or) {
      parts.addAll(or.operands());
    } else if (expr instanceof Expr.Begin begin) {
      parts.addAll(begin.effects());
      parts.add(begin.result());
    } else if (expr instanceof Expr.Tuple tuple) {
      parts.addAll(tuple.fields());
    } else if (expr instanceof Expr.Field field) {
      fixed.add(field.index());
      parts.add(field.tuple());
    } else if (expr instanceof Expr.Store store) {
      fixed.add(store.operation());
      parts.addAll(store.operands());
    } else {
      parts.add(((Expr.Time) expr).operand());
    }
  }

  private void bind(List<Expr.Binding> bindings, Expr body) {
    for (Expr.Binding binding : bindings) {
      bound.add(binding.variable());
      parts.add(binding.value());
    }
    parts.add(body);
  }
}
