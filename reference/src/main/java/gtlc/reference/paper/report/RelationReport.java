package gtlc.reference.paper.report;

import gtlc.reference.paper.logic.Truth;
import gtlc.reference.paper.logic.Verdict;
import gtlc.reference.paper.precision.Prec;
import gtlc.reference.paper.precision.Precision;
import gtlc.reference.paper.relation.Arguments;
import gtlc.reference.paper.relation.Fuel;
import gtlc.reference.paper.relation.Gradual;
import gtlc.reference.paper.relation.LogicalRelation;
import gtlc.reference.paper.relation.LogicalRelation.Dir;
import gtlc.reference.paper.relation.Run;
import gtlc.reference.paper.typing.CoreTerm;
import gtlc.reference.paper.typing.Typed;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Tests two terms against the logical relation, semantic approximation and {@code gradual}. */
public final class RelationReport {
  /** Each unit of the index is a level of recursion. */
  public static final int LARGEST_INDEX = 100_000;

  private static final int TRIALS = 10_000;

  /** Of a longer explanation, this many lines at each end are shown. */
  private static final int REASONS_SHOWN = 12;

  private final StringBuilder out = new StringBuilder();
  private final Typed less;
  private final Typed more;
  private final int k;
  private final Fuel fuel;
  private final Arguments arguments;
  private final Run m;
  private final Run m2;

  private RelationReport(Typed less, Typed more, int k, Fuel fuel) {
    this.less = less;
    this.more = more;
    this.k = k;
    this.fuel = fuel;
    this.arguments = new Arguments(List.of(less.term(), more.term()), fuel, TRIALS);
    this.m = new Run(less.term(), fuel);
    this.m2 = new Run(more.term(), fuel);
  }

  /**
   * The answer is that of the logical relation. True means only that no argument that was tried
   * refutes it at this index.
   *
   * @param stepsPerRun how far any one term is reduced to find out how it ends
   */
  public static Report of(CoreTerm less, CoreTerm more, int stepIndex, long stepsPerRun) {
    Fuel fuel = new Fuel(stepsPerRun);
    String terms = "M  = " + less.written() + "\nM′ = " + more.written() + "\n\n";
    return new RelationReport(less.typed(), more.typed(), stepIndex, fuel).report(terms);
  }

  private Report report(String terms) {
    out.append(terms);
    out.append("M  " + m.behaviour() + "\nM′ " + m2.behaviour() + "\n\n");
    Prec c = types();
    Truth answer = Truth.FALSE;
    if (c.holds()) {
      out.append("The logical relation, at " + c + " and step index " + k + "\n");
      answer = direction(Dir.LEQ, c).and(direction(Dir.GEQ, c));
    } else {
      out.append("The logical relation is defined only where the types are related by ⊑\n");
    }
    boolean gradual = behaviours();
    out.append('\n').append(conclusion(answer, c)).append('\n');
    if (answer == Truth.TRUE && !gradual) {
      out.append("  hint: a clause of gradual fails, so a larger --steps will refute it\n");
    } else if (answer == Truth.TRUE && m.takes(k).or(m2.takes(k)) == Truth.TRUE && k > 0) {
      out.append(
          "  note: a term is still reducing when the index runs out; --steps looks further\n");
    }
    return new Report(answer, out.toString());
  }

  /** The written types; or where those are not related, any that blame on the right allows. */
  private Prec types() {
    Prec written = new Prec(less.type(), more.type());
    return !written.holds() && Precision.decide(less, more) instanceof Precision.Derivation found
        ? found.goal().c()
        : written;
  }

  private Truth direction(Dir dir, Prec c) {
    Verdict verdict =
        LogicalRelation.of(arguments, fuel).apply(new LogicalRelation.Terms(dir, m, m2, c)).at(k);
    out.append("  " + dir.symbol + "  " + word(verdict.truth(), "refuted", "not refuted") + "\n");
    List<Supplier<String>> lines = verdict.lines();
    for (int i = 0; i < lines.size(); i++) {
      if (i < REASONS_SHOWN || i >= lines.size() - REASONS_SHOWN) {
        out.append(lines.get(i).get().indent(5));
      } else if (i == REASONS_SHOWN) {
        out.append("…".indent(5));
      }
    }
    return verdict.truth();
  }

  /** Says whether no clause of gradual fails. */
  private boolean behaviours() {
    out.append("Semantic approximation, for " + count(k, "step") + "\n");
    for (Dir dir : Dir.values()) {
      row(dir.symbol + " ⊨ M ⊑ M′ for " + k, Gradual.approximates(dir, m, m2, k));
    }
    out.append("gradual M M′\n");
    List<Gradual.Clause> clauses = Gradual.clauses(m, m2);
    clauses.forEach(clause -> row(clause.statement(), clause.truth()));
    return clauses.stream().noneMatch(clause -> clause.truth() == Truth.FALSE);
  }

  private void row(String statement, Truth truth) {
    out.append(
        String.format(Locale.ROOT, "  %-26s %s\n", statement, word(truth, "fails", "holds")));
  }

  private String conclusion(Truth answer, Prec c) {
    return switch (answer) {
      case TRUE -> "held for " + k + " steps on " + arguments.tried() + " arguments" + whyNone();
      case FALSE ->
          c.holds()
              ? "refuted at step index " + k
              : "refuted: the types are not related, as " + c + " is false";
      case UNKNOWN -> "inconclusive: a budget ran out; --max-steps N lets each run take N steps";
    };
  }

  private String whyNone() {
    if (arguments.tried() > 0) {
      return "";
    }
    return arguments.wereWanted()
        ? ": a function was reached, but no step was left to apply it"
        : ": no function was reached, so there was nothing to apply";
  }

  private static String word(Truth truth, String no, String yes) {
    return truth == Truth.UNKNOWN ? "unknown" : truth == Truth.TRUE ? yes : no;
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
