package gtlc.frontend.check;

import gtlc.frontend.explain.Demand;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Sugar;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;

/** The rules of the forms that stand for others. Each part keeps its place in the source. */
final class DerivedForms {
  private DerivedForms() {}

  // (let* ([x e] [y f] …) b)  =  (let ([x e]) (let* ([y f] …) b))
  static Expr letStar(Checker checker, Group form) {
    List<Binder> binders = Binder.all(checker, Keyword.LET_STAR, form.get(1));
    int outside = checker.scope().mark();
    List<Expr.Binding> bindings = new ArrayList<>();
    for (Binder binder : binders) {
      Expr.Binding binding = binder.check(checker);
      checker.bind(binding.variable());
      bindings.add(binding);
    }
    Expr body = Body.check(checker, form.from(2)).toExpr();
    checker.scope().restore(outside);
    return new Expr.Derived(
        Sugar.LET_STAR, new Expr.Let(form.span(), body.type(), List.copyOf(bindings), body));
  }

  // (let f ([x : A e] …) : B b)  =  (letrec ([f (lambda ([x : A] …) : B b)]) (f e …)),
  // except that no e sees f.
  static Expr namedLet(Checker checker, Group form) {
    List<Binder> binders = Binder.all(checker, Keyword.LET, form.get(2));
    if (form.size() < 4) {
      throw Keyword.LET.malformed(form, "this named `let` has no body");
    }
    Header header = Header.ofNamedLet(checker, form, binders);
    Type.Function type = header.declaredType(checker);
    List<Expr> starts = new ArrayList<>();
    for (Binder binder : binders) {
      Demand demand = checker.origins().ofPart(type, starts.size());
      Type parameter = type.parameters().get(starts.size());
      starts.add(checker.at(checker.check(binder.value()), parameter, demand));
    }
    int outside = checker.scope().mark();
    Variable loop = checker.bind(form.get(1), type);
    Expr.Binding function = new Expr.Binding(loop, header.check(checker, type));
    checker.scope().restore(outside);
    Expr callee = new Expr.Use(loop.span(), loop);
    Expr call = new Expr.Call(form.span(), type.result(), callee, List.copyOf(starts));
    return new Expr.Derived(
        Sugar.NAMED_LET, new Expr.Letrec(form.span(), type.result(), List.of(function), call));
  }

  //  Γ ⊢ c at Bool    Γ ⊢ b at Unit
  // ────────────────────────────────
  //     Γ ⊢ (when c b) : Unit          and so too unless
  static Expr oneArmed(Checker checker, Group form, Sugar sugar) {
    Expr test = ControlForms.test(checker, form.get(1));
    Demand demand =
        Demand.rule("the body of " + form.get(0).quoted() + " gives no value; `if` has two arms");
    Expr body = Body.check(checker, form.from(2)).at(checker, Type.Base.UNIT, demand);
    Expr nothing = Checker.unit(form);
    return new Expr.Derived(
        sugar,
        sugar == Sugar.WHEN
            ? new Expr.If(form.span(), Type.Base.UNIT, test, body, nothing)
            : new Expr.If(form.span(), Type.Base.UNIT, test, nothing, body));
  }
}
