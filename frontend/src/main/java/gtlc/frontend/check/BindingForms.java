package gtlc.frontend.check;

import gtlc.frontend.explain.Demand;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;

/** The rules of {@code let}, {@code letrec} and {@code repeat}. */
final class BindingForms {
  private BindingForms() {}

  //  Γ ⊢ [x e] binds A …    Γ, x : A … ⊢ b : B
  // ───────────────────────────────────────────
  //         Γ ⊢ (let ([x e] …) b) : B
  static Expr let(Checker checker, Group form) {
    List<Binder> binders = Binder.all(checker, Keyword.LET, form.get(1));
    List<Datum> names = new ArrayList<>();
    for (Binder binder : binders) {
      names.add(binder.name());
    }
    int outside = checker.scope().mark();
    int waiting = checker.unbound().awaitLet(names);
    List<Expr.Binding> bindings = new ArrayList<>();
    for (Binder binder : binders) {
      bindings.add(binder.check(checker));
    }
    checker.unbound().arrive(waiting);
    for (Expr.Binding binding : bindings) {
      checker.bind(binding.variable());
    }
    Binder.requireDistinct(checker, names, "in one `let`");
    Expr body = Body.check(checker, form.from(2)).toExpr();
    checker.scope().restore(outside);
    return new Expr.Let(form.span(), body.type(), List.copyOf(bindings), body);
  }

  //  Γ, x : A … ⊢ e at A …    Γ, x : A … ⊢ b : B
  // ─────────────────────────────────────────────
  //       Γ ⊢ (letrec ([x : A e] …) b) : B
  static Expr letrec(Checker checker, Group form) {
    List<Binder> binders = Binder.all(checker, Keyword.LETREC, form.get(1));
    int outside = checker.scope().mark();
    // The names come first, without their types: one of them may shadow `lambda`.
    for (Binder binder : binders) {
      checker.bind(binder.name(), Type.Dyn.DYN);
    }
    RecursiveGroup group = new RecursiveGroup(checker);
    for (Binder binder : binders) {
      group.declare(binder);
    }
    List<Expr.Binding> bindings = group.check("in one `letrec`");
    Expr body = Body.check(checker, form.from(2)).toExpr();
    checker.scope().restore(outside);
    return new Expr.Letrec(form.span(), body.type(), bindings, body);
  }

  //  Γ ⊢ lo at Int    Γ ⊢ hi at Int    Γ ⊢ [a e] binds A    Γ, i : Int, a : A ⊢ b at A
  // ───────────────────────────────────────────────────────────────────────────────────
  //                         Γ ⊢ (repeat (i lo hi) (a e) b) : A
  static Expr repeat(Checker checker, Group form) {
    if (!(form.get(1) instanceof Group range) || range.size() != 3) {
      throw Keyword.REPEAT.malformed(form.get(1), "expected an index and its two bounds");
    }
    Datum name = Binder.requireName(Keyword.REPEAT, range.get(0));
    Binder binder = Binder.bracketed(checker, Keyword.REPEAT, form.get(2));
    Demand bound = Demand.rule("the bounds of a `repeat` are integers");
    Expr from = checker.at(checker.check(range.get(1)), Type.Base.INT, bound);
    Expr below = checker.at(checker.check(range.get(2)), Type.Base.INT, bound);
    Expr.Binding start = binder.check(checker);
    Variable accumulator = start.variable();

    int outside = checker.scope().mark();
    Variable index = checker.bind(name, Type.Base.INT);
    checker.bind(accumulator);
    Binder.requireDistinct(checker, List.of(name, binder.name()), "in one `repeat`");
    Datum typed = binder.annotation() == null ? binder.value() : binder.annotation();
    Demand next =
        Demand.because(
            "the body gives the accumulator, which has its type from here", typed.span());
    Expr body = Body.check(checker, form.from(3)).at(checker, accumulator.type(), next);
    checker.scope().restore(outside);
    return new Expr.Repeat(form.span(), index, from, below, accumulator, start.value(), body);
  }
}
