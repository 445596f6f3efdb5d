package gtlc.reference.paper.report;

import gtlc.reference.paper.precision.Prec;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.Display;
import gtlc.reference.paper.syntax.Op;
import gtlc.reference.paper.typing.CoreTerm;
import gtlc.reference.paper.typing.FunctionCast;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Explains why terms with function casts are not related by precision. The goal on which the search
 * is stuck would be somewhere inside those casts, so this looks at what the author wrote instead.
 */
final class FunctionCastReport {
  private static final int CASTS_SHOWN = 3;

  private FunctionCastReport() {}

  static String of(CoreTerm less, CoreTerm more) {
    String terms = "M  = " + less.written() + "\nM′ = " + more.written() + "\n\n";
    String verdict = "\nM ⊑ M′ is not derivable\n";
    String obstacle = obstacle(less, more);
    if (obstacle != null) {
      return terms
          + obstacle
          + verdict
          + (obstacle(more, less) == null
              ? "  hint: the less precise term, with more ★, goes first\n"
              : "");
    }
    return terms
        + "Apart from their casts, the two terms differ only in their annotations.\n"
        + "But a function cast became a lambda, for which the paper has no rule:\n"
        + casts("M", less)
        + casts("M′", more)
        + "Its rules pass over an injection or a projection on one side, and over nothing else.\n"
        + verdict
        + "  hint: `gtlc relate LESS MORE` compares the two terms by what they do, and\n"
        + "        `gtlc guarantee LESS MORE` does so for programs of the surface language\n";
  }

  private static String casts(String side, CoreTerm term) {
    List<FunctionCast> casts = term.functionCasts();
    StringBuilder out = new StringBuilder();
    for (FunctionCast cast : casts.subList(0, Math.min(casts.size(), CASTS_SHOWN))) {
      out.append(
          "  in " + side + ", " + cast + " at " + cast.place() + "\n" + cast.place().excerpt());
    }
    return casts.size() > CASTS_SHOWN
        ? out + "  and " + (casts.size() - CASTS_SHOWN) + " more\n"
        : out.toString();
  }

  /** What would keep the terms apart even if casts did not count. */
  private static @Nullable String obstacle(CoreTerm less, CoreTerm more) {
    String parts = obstacle(less.written(), more.written(), new ArrayList<>(), new ArrayList<>());
    Prec types = new Prec(less.typed().type(), more.typed().type());
    return parts != null || types.holds()
        ? parts
        : "Their types are not related: " + types + " is false.\n";
  }

  private static @Nullable String obstacle(
      Abt castLess, Abt castMore, List<Op.Binder> left, List<Op.Binder> right) {
    Abt less = uncast(castLess);
    Abt more = uncast(castMore);
    if (less.op() instanceof Op.Lam x && more.op() instanceof Op.Lam y) {
      Prec parameters = new Prec(x.parameters().get(0).type(), y.parameters().get(0).type());
      if (!parameters.holds()) {
        return subterms(less, more, left, right)
            + "⊑-lam needs "
            + parameters
            + " for the parameters, which is false.\n";
      }
      left.addAll(x.parameters());
      right.addAll(y.parameters());
      String inBodies = obstacle(less.part(0), more.part(0), left, right);
      left.remove(left.size() - 1);
      right.remove(right.size() - 1);
      return inBodies;
    } else if (!less.op().equals(more.op())) {
      return more.isBlame() ? null : subterms(less, more, left, right);
    }
    for (int i = 0; i < less.parts().size(); i++) {
      String inPart = obstacle(less.part(i), more.part(i), left, right);
      if (inPart != null) {
        return inPart;
      }
    }
    return null;
  }

  private static String subterms(Abt less, Abt more, List<Op.Binder> left, List<Op.Binder> right) {
    return "Even without their casts, no rule applies to these subterms:\n"
        + "  left   "
        + Display.line(less, left)
        + "\n  right  "
        + Display.line(more, right)
        + "\n";
  }

  private static Abt uncast(Abt term) {
    if (term.op() instanceof Op.Inject || term.op() instanceof Op.Project) {
      return uncast(term.part(0));
    }
    return term.op() instanceof Op.App && term.part(0).op() instanceof Op.Placeholder
        ? uncast(term.part(1))
        : term;
  }
}
