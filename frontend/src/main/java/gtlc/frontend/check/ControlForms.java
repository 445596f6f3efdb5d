package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.explain.Demand;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.read.Literals;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;

/** The rules of the forms that choose what runs, and in which order. */
final class ControlForms {
  private ControlForms() {}

  //  Γ ⊢ c at Bool    Γ ⊢ a : A    Γ ⊢ b : B    A ∼ B
  // ──────────────────────────────────────────────────
  //              Γ ⊢ (if c a b) : A ⊓ B
  static Expr conditional(Checker checker, Group form) {
    Expr test = test(checker, form.get(1));
    Body then = Body.check(checker, List.of(form.get(2)));
    Body otherwise = Body.check(checker, List.of(form.get(3)));
    List<Expr> arms = atTheirMeet(checker, form, List.of(then, otherwise));
    return new Expr.If(form.span(), arms.get(0).type(), test, arms.get(0), arms.get(1));
  }

  //  Γ ⊢ c at Bool …    Γ ⊢ a : A …    Γ ⊢ b : B
  // ─────────────────────────────────────────────
  //   Γ ⊢ (cond [c a] … [else b]) : A ⊓ … ⊓ B
  static Expr cond(Checker checker, Group form) {
    List<Expr> tests = new ArrayList<>();
    List<Body> bodies = new ArrayList<>();
    List<Group> arms = arms(checker, Keyword.COND, form, form.from(1));
    for (Group arm : arms) {
      if (tests.size() < arms.size() - 1) {
        tests.add(test(checker, arm.get(0)));
      }
      bodies.add(Body.check(checker, arm.from(1)));
    }
    List<Expr> cast = atTheirMeet(checker, form, bodies);
    List<Expr.Clause> clauses = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      clauses.add(new Expr.Clause(tests.get(i), cast.get(i)));
    }
    Expr otherwise = cast.get(tests.size());
    return new Expr.Cond(form.span(), otherwise.type(), List.copyOf(clauses), otherwise);
  }

  //      Γ ⊢ k at Int    Γ ⊢ a : A …    Γ ⊢ b : B
  // ───────────────────────────────────────────────────
  //  Γ ⊢ (switch k [(n …) a] … [else b]) : A ⊓ … ⊓ B
  static Expr switchOn(Checker checker, Group form) {
    Demand demand = Demand.rule("a `switch` chooses its arm by an integer");
    Expr key = checker.at(checker.check(form.get(1)), Type.Base.INT, demand);
    List<List<Long>> keys = new ArrayList<>();
    List<Body> bodies = new ArrayList<>();
    List<Group> arms = arms(checker, Keyword.SWITCH, form, form.from(2));
    for (Group arm : arms) {
      if (keys.size() < arms.size() - 1) {
        keys.add(keys(checker, arm.get(0)));
      }
      bodies.add(Body.check(checker, arm.from(1)));
    }
    List<Expr> cast = atTheirMeet(checker, form, bodies);
    List<Expr.Arm> checked = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      checked.add(new Expr.Arm(keys.get(i), cast.get(i)));
    }
    Expr otherwise = cast.get(keys.size());
    return new Expr.Switch(form.span(), otherwise.type(), key, List.copyOf(checked), otherwise);
  }

  /** The operands of {@code and} or {@code or}, each at {@code Bool}. */
  static List<Expr> tests(Checker checker, Group form) {
    List<Expr> tests = new ArrayList<>();
    for (Datum operand : form.from(1)) {
      tests.add(test(checker, operand));
    }
    return List.copyOf(tests);
  }

  //  Γ ⊢ e : A …    Γ ⊢ b : B
  // ──────────────────────────
  //   Γ ⊢ (begin e … b) : B
  static Expr begin(Checker checker, Group form) {
    Expr body = Body.check(checker, form.from(1)).toExpr();
    return new Expr.Begin(form.span(), body.type(), List.of(), body);
  }

  //     Γ ⊢ e : A
  // ──────────────────
  //  Γ ⊢ (time e) : A
  static Expr time(Checker checker, Group form) {
    Expr operand = checker.check(form.get(1));
    return new Expr.Time(form.span(), operand.type(), operand);
  }

  static Expr test(Checker checker, Datum test) {
    Demand demand = Demand.rule("a test is #t or #f; no other value counts as either");
    return checker.at(checker.check(test), Type.Base.BOOL, demand);
  }

  /** Each has a head and a body. The last is headed by {@code else}; a variable may be too. */
  private static List<Group> arms(Checker checker, Keyword keyword, Group form, List<Datum> data) {
    List<Group> arms = new ArrayList<>();
    for (Datum datum : data) {
      if (!(datum instanceof Group arm) || arm.size() < 2) {
        throw keyword.malformed(datum, "an arm needs brackets, a head and a body");
      }
      arms.add(arm);
      Datum head = arm.get(0);
      if (arms.size() < data.size() && head.isName("else") && checker.meaning(head) == null) {
        throw keyword.malformed(arm, "the `else` arm must come last");
      }
    }
    if (!arms.get(arms.size() - 1).get(0).isName("else")) {
      throw keyword.malformed(form, "this " + form.get(0).quoted() + " has no `else` arm");
    }
    return arms;
  }

  private static List<Long> keys(Checker checker, Datum head) {
    List<Long> keys = new ArrayList<>();
    try {
      if (!(head instanceof Group group)) {
        throw Keyword.SWITCH.malformed(head, "the keys of an arm need brackets, as in (1 2)");
      }
      for (Datum key : group.items()) {
        if (!key.is(Datum.Kind.INTEGER)) {
          throw Keyword.SWITCH.malformed(key, "expected an integer literal, got " + key.quoted());
        }
        keys.add(Literals.integer(key));
      }
    } catch (Rejection malformed) {
      checker.report(malformed.diagnostic());
    }
    return List.copyOf(keys);
  }

  /** The demand on each arm is that of another: one that has the meet's type, if any does. */
  private static List<Expr> atTheirMeet(Checker checker, Group form, List<Body> arms) {
    Type meet = meet(checker, form, arms);
    List<Expr> typed = new ArrayList<>();
    for (Body arm : arms) {
      Type type = arm.last().type();
      if (type == meet) {
        typed = List.of(arm.last());
        break;
      }
      if (type != Type.Dyn.DYN) {
        typed.add(arm.last());
      }
    }
    List<Expr> cast = new ArrayList<>();
    for (Body arm : arms) {
      Expr other =
          typed.isEmpty()
              ? null
              : typed.get(typed.get(0).span().equals(arm.last().span()) ? typed.size() - 1 : 0);
      cast.add(
          arm.castTo(
              checker,
              meet,
              other == null ? null : new Demand.OtherArm(other.span(), other.type())));
    }
    return cast;
  }

  private static Type meet(Checker checker, Group form, List<Body> arms) {
    Type meet = arms.get(0).last().type();
    for (Body arm : arms) {
      Type type = arm.last().type();
      if (!checker.relations().consistent(meet, type)) {
        Expr earlier =
            arms.stream()
                .map(Body::last)
                .filter(other -> !checker.relations().consistent(other.type(), type))
                .findFirst()
                .orElseThrow();
        checker.report(checker.mismatch().arms(form, earlier, arm.last()));
        return Type.Dyn.DYN;
      }
      meet = checker.relations().meet(meet, type);
    }
    return meet;
  }
}
