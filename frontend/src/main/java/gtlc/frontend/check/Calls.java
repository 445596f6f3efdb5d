package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.diagnostic.Plural;
import gtlc.frontend.explain.Demand;
import gtlc.frontend.explain.Habits;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.type.Type;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule of application. */
final class Calls {
  private Calls() {}

  //  Γ ⊢ f : (A … -> B)    Γ ⊢ a at A …       Γ ⊢ f : ★    Γ ⊢ f at (★ … -> ★)    Γ ⊢ a at ★ …
  // ────────────────────────────────────     ──────────────────────────────────────────────────
  //           Γ ⊢ (f a …) : B                                 Γ ⊢ (f a …) : ★
  static Expr check(Checker checker, Group form, @Nullable Meaning meaning) {
    Datum head = form.get(0);
    // A primitive that is called directly keeps its type, even in an untyped module.
    Expr written =
        meaning instanceof Meaning.Operation ? checker.name(head, meaning) : checker.check(head);
    Expr callee = written;
    if (meaning == null && head.is(Datum.Kind.NAME) && Habits.mayBeKeyword(form)) {
      // Its parts need not be expressions, and to check them as such would give false errors.
      Forms.bindIfDefinition(checker, form);
      return callee;
    }
    List<Expr> arguments = checker.checkEach(form.from(1));
    if (callee.type().unfold() == Type.Dyn.DYN) {
      List<Type> unknown = Collections.nCopies(arguments.size(), Type.Dyn.DYN);
      callee =
          checker.cast(
              callee, Type.function(unknown, Type.Dyn.DYN), new Demand.Callee(arguments.size()));
    }
    if (!(callee.type().unfold() instanceof Type.Function function)) {
      return checker.fail(
          form,
          checker
              .mismatch()
              .wrongKind(callee, "a function")
              .withHint(notCallableHint(checker, form)));
    }
    if (function.parameters().size() != arguments.size()) {
      return checker.fail(form, wrongArity(checker, form, function));
    }
    Primitive primitive = callee instanceof Expr.PrimitiveValue value ? value.primitive() : null;
    Expr[] cast = new Expr[arguments.size()];
    for (int i = 0; i < arguments.size(); i++) {
      Demand demand =
          primitive == null ? checker.origins().ofPart(function, i) : new Demand.Operand(primitive);
      Expr.At at = checker.at(arguments.get(i), function.parameters().get(i), demand);
      cast[i] =
          checker.isUntyped()
              ? at
              : at.across(checker.boundaries().ofArgument(at.operand(), written));
    }
    return primitive == null
        ? checker
            .boundaries()
            .derived(new Expr.Call(form.span(), function.result(), callee, List.of(cast)), written)
        : new Expr.PrimitiveCall(form.span(), primitive, List.of(cast));
  }

  private static @Nullable String notCallableHint(Checker checker, Group form) {
    if (form.size() == 1) {
      return "brackets make a call; for the value itself, leave them out";
    } else if (checker.meaning(form.get(1)) instanceof Meaning.Operation) {
      return "the operator comes first, as in (" + form.get(1).text() + " a b)";
    }
    return form.get(0) instanceof Group
        ? "to run expressions one after another, write (begin e ...)"
        : null;
  }

  private static Diagnostic wrongArity(Checker checker, Group form, Type.Function function) {
    Datum head = form.get(0);
    String callee = head instanceof Group ? "this function" : head.quoted();
    int given = form.size() - 1;
    String takes = Plural.of(function.parameters().size(), "argument");
    Meaning meaning = checker.meaning(head);
    Diagnostic error =
        Code.WRONG_ARITY
            .at(form.span(), callee + " takes " + takes + ", but is given " + given)
            .withNote(
                callee + " has type " + checker.names().show(function),
                meaning instanceof Meaning.Bound bound ? bound.variable().span() : null);
    if (meaning instanceof Meaning.Operation operation) {
      return error.withHint(Habits.arityHint(operation.primitive(), given));
    }
    return error.withHint(checker.origins().slipIn(function));
  }
}
