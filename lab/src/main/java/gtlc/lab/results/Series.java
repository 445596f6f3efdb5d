package gtlc.lab.results;

import gtlc.castinsert.term.Strategy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to run a whole lattice, and so one curve of a plot.
 *
 * @param strategy null for Grift
 */
public record Series(@Nullable Strategy strategy, boolean optimized) {
  public static final Series GRIFT = new Series(null, true);

  /** In the order of the reports: the optimised ones, Grift, and then those at -O0. */
  public static List<Series> of(Design design) {
    List<Series> all = new ArrayList<>();
    design.strategies().forEach(strategy -> all.add(new Series(strategy, true)));
    all.add(GRIFT);
    design.strategies().forEach(strategy -> all.add(new Series(strategy, false)));
    return all;
  }

  /** Those that any of the programs has been run in. */
  public static List<Series> in(List<Summary> programs) {
    return programs.isEmpty()
        ? List.of()
        : of(programs.get(0).design()).stream()
            .filter(series -> programs.stream().anyMatch(each -> each.has(series)))
            .toList();
  }

  boolean includes(Subject subject) {
    return subject.kind().inLattice()
        && subject.strategy() == strategy
        && subject.optimized() == optimized;
  }

  /** The name of the strategy, or of the peer. */
  public String casts() {
    return strategy == null ? Subject.Kind.GRIFT.label() : strategy.toString();
  }

  public String level() {
    return optimized ? "optimised" : "-O0";
  }

  /** Enough to tell it from the other series of a design. */
  public String label(Design design) {
    if (strategy == null) {
      return casts();
    }
    return design.namesStrategies() ? casts() + ", " + level() : level();
  }
}
