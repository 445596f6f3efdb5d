package gtlc.reference.paper.report;

import gtlc.castinsert.print.CastPrinter;
import gtlc.frontend.derive.Proof;
import gtlc.frontend.type.Type;
import gtlc.reference.paper.logic.Truth;
import gtlc.reference.paper.precision.Prec;
import gtlc.reference.paper.precision.Precision;
import gtlc.reference.paper.precision.Precision.Derivation;
import gtlc.reference.paper.precision.Precision.Goal;
import gtlc.reference.paper.precision.Precision.Rule;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.Display;
import gtlc.reference.paper.syntax.Op;
import gtlc.reference.paper.typing.CoreTerm;
import gtlc.reference.paper.typing.Typed;
import java.util.ArrayList;
import java.util.List;

/** Explains whether one term is less precise than another: by the derivation, or its gap. */
public final class PrecisionReport {
  private static final int BINDINGS_SHOWN = 4;
  private static final int BINDINGS_NAMED = 100;

  private PrecisionReport() {}

  public static Report of(CoreTerm less, CoreTerm more) {
    Precision.Result result = Precision.decide(less.typed(), more.typed());
    boolean hasFunctionCast = !less.functionCasts().isEmpty() || !more.functionCasts().isEmpty();
    return hasFunctionCast && !(result instanceof Derivation)
        ? new Report(Truth.FALSE, FunctionCastReport.of(less, more))
        : report(result, less.typed(), more.typed());
  }

  private static Report report(Precision.Result result, Typed less, Typed more) {
    StringBuilder out = new StringBuilder("M  = " + show(less) + "\nM′ = " + show(more) + "\n\n");
    if (result instanceof Derivation derivation) {
      out.append(proof(derivation).tree());
      out.append("\nM ⊑ M′ is derivable, at " + result.goal().c() + "\n");
      return new Report(Truth.TRUE, out.toString());
    }
    explain(result.goal(), out);
    out.append("\nM ⊑ M′ is not derivable\n");
    if (Precision.decide(/* less= */ more, /* more= */ less) instanceof Derivation) {
      out.append("  hint: M′ ⊑ M is; the less precise term, with more ★, goes first\n");
    }
    return new Report(Truth.FALSE, out.toString());
  }

  private static Proof proof(Derivation derivation) {
    Goal goal = derivation.goal();
    String conclusion =
        context(goal)
            + " ⊩ "
            + show(goal.less())
            + "  ⊑  "
            + show(goal.more())
            + "  ⦂  "
            + goal.c();
    return new Proof(
        derivation.rule().spelling,
        conclusion,
        derivation.premises().stream().map(PrecisionReport::proof).toList());
  }

  private static void explain(Goal goal, StringBuilder out) {
    out.append("No rule applies to these subterms:\n");
    out.append("  left   " + show(goal.less()) + "  ⦂  " + show(goal.less().type()) + "\n");
    out.append("  right  " + show(goal.more()) + "  ⦂  " + show(goal.moreType()) + "\n");
    out.append("  Γ      " + context(goal) + "\n");
    List<Rule> fitting = List.of(Rule.values()).stream().filter(rule -> rule.fits(goal)).toList();
    for (Rule rule : fitting) {
      out.append(rule.spelling + " needs " + need(rule, goal) + ".\n");
    }
    if (fitting.isEmpty()) {
      String forms = form(goal.less()) + " on the left and " + form(goal.more()) + " on the right";
      out.append("No rule has " + forms + ".\n");
    }
  }

  /** The side condition that failed. */
  private static String need(Rule rule, Goal goal) {
    Op left = goal.less().op();
    Op right = goal.more().op();
    String a = show(goal.less().type());
    String b = show(goal.moreType());
    String retyped =
        "the right term to have type " + b + ", but it has " + show(goal.more().type());
    return switch (rule) {
      case VAR ->
          left.equals(right)
              ? retyped
              : "the same variable on both sides, but their de Bruijn indices are "
                  + (((Op.Var) left).index() + " and " + ((Op.Var) right).index());
      case LIT -> left.equals(right) ? retyped : "the same constant on both sides";
      case APP -> "related callees and related arguments";
      case LAM -> {
        Prec parameters = new Prec(goal.less().type(), goal.more().type()).domain();
        yield parameters.holds() ? retyped : parameters + " for the parameters, which is false";
      }
      case BLAME -> "blame to take the left term's type, " + a + ", but its place asks for " + b;
      case INJ_L -> new Prec(goal.less().part(0).type(), goal.moreType()) + ", which is false";
      case PROJ_L -> goal.c() + ", which is false";
      case INJ_R, PROJ_R ->
          goal.less().type() == Type.Dyn.DYN ? retyped : "the left term to have type ★, not " + a;
    };
  }

  private static String form(Typed term) {
    return term.op()
        .acceptCore(
            new Op.Core.Visitor<>() {

              @Override
              public String visit(Op.Var x) {
                return "a variable";
              }

              @Override
              public String visit(Op.Lit literal) {
                return "a constant";
              }

              @Override
              public String visit(Op.Lam lambda) {
                return "a lambda";
              }

              @Override
              public String visit(Op.App application) {
                return "an application";
              }

              @Override
              public String visit(Op.Inject inject) {
                return "an injection";
              }

              @Override
              public String visit(Op.Project project) {
                return "a projection";
              }

              @Override
              public String visit(Op.Blame blame) {
                return "blame";
              }
            });
  }

  /** Γ, or the innermost part of it. A variable with two names has both. */
  private static String context(Goal goal) {
    List<Op.Binder> left = goal.less().binders(BINDINGS_SHOWN + 1);
    List<Op.Binder> right = goal.more().binders(BINDINGS_SHOWN + 1);
    List<String> entries = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      String name = name(left.get(i));
      String other = name(right.get(i));
      Prec c = new Prec(left.get(i).type(), right.get(i).type());
      entries.add((name.equals(other) ? name : name + "/" + other) + " : " + c);
    }
    if (entries.size() > BINDINGS_SHOWN) {
      entries.set(0, "…");
    }
    return "[" + String.join(", ", entries) + "]";
  }

  private static String name(Op.Binder binder) {
    return Display.line(Abt.variable(0), List.of(binder));
  }

  private static String show(Typed term) {
    return Display.line(term.term(), term.binders(Math.min(term.term().scope(), BINDINGS_NAMED)));
  }

  private static String show(Type type) {
    return CastPrinter.sketch(type);
  }
}
