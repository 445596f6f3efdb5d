package gtlc.lab.results;

import gtlc.castinsert.term.Strategy;
import gtlc.lab.lattice.Granularity;
import gtlc.lab.results.Subject.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * The question that a benchmark asks: which lattice, under which strategies, over which baseline.
 */
public record Design(List<Strategy> strategies, Baseline baseline, Granularity granularity) {
  /** Also the design of every result that was saved without one. */
  public static final Design USUAL =
      new Design(List.of(Strategy.MERGED), Baseline.TYPED, Granularity.TYPE);

  /** The optimised configuration whose time divides all others. */
  public enum Baseline {
    TYPED,
    UNTYPED,
    /** The program under the erased strategy, which loses the inferred types too. */
    ERASED;

    /** As the command line spells it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Design {
    strategies = List.copyOf(strategies);
    if (strategies.isEmpty()) {
      throw new IllegalArgumentException("there is no strategy");
    }
    Objects.requireNonNull(baseline, "baseline");
    Objects.requireNonNull(granularity, "granularity");
  }

  /** The strategy that meets the peers, and that a typed or untyped baseline runs under. */
  public Strategy mainStrategy() {
    return strategies.contains(Strategy.MERGED) ? Strategy.MERGED : strategies.get(0);
  }

  /** Whether a report has to say which strategy a figure is for. */
  public boolean namesStrategies() {
    return !strategies.equals(USUAL.strategies);
  }

  public Kind baselineKind() {
    return baseline == Baseline.UNTYPED ? Kind.UNTYPED : Kind.TYPED;
  }

  public Strategy baselineStrategy() {
    return baseline == Baseline.ERASED ? Strategy.ERASED : mainStrategy();
  }

  public boolean isBaseline(Subject subject) {
    return subject.kind() == baselineKind()
        && subject.strategy() == baselineStrategy()
        && subject.optimized();
  }

  /** Such as "typed, optimised". */
  public String baselineName() {
    boolean named = namesStrategies() && baseline != Baseline.ERASED;
    return baseline + (named ? " under " + mainStrategy() : "") + ", optimised";
  }
}
