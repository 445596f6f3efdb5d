package gtlc.lab.guarantee;

import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Span;
import gtlc.lab.engine.Engine;
import gtlc.lab.engine.Job;
import gtlc.lab.engine.Run;
import gtlc.lab.engine.Run.Ending;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.engine.Trial;
import gtlc.lab.lattice.Configuration;
import gtlc.lab.lattice.Lattice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tests the guarantee on versions of one program. Each version must have one outcome in all the
 * engines, so the clauses hold in compiled code if they hold between the interpreter's runs.
 */
public final class Guarantee {
  private final Runner runner;
  private final Subject original;
  private final Lattice lattice;
  private final long steps;

  /** The interpreter's run of each configuration so far. */
  private final Map<Configuration, Run> runs = new LinkedHashMap<>();

  /** Most configurations print the same, which is then kept once. */
  private final Map<String, String> outputs = new HashMap<>();

  private final List<Run> unfinished = new ArrayList<>();
  private @Nullable Run outsider;

  public Guarantee(Runner runner, Subject original, Lattice lattice, long steps) {
    this.runner = runner;
    this.original = original;
    this.lattice = lattice;
    this.steps = steps;
  }

  /**
   * Runs one more configuration, and compares it with each earlier one that is above or below it.
   */
  public Optional<Counterexample> add(Configuration added, List<Engine> engines) {
    Subject subject = subject(added);
    Trial trial = runner.run(new Job(subject, engines, steps, true));
    Optional<Counterexample> fault = faultIn(subject, trial);
    if (fault.isPresent()) {
      return fault;
    }
    Run run = shared(trial.reference());
    for (Map.Entry<Configuration, Run> earlier : runs.entrySet()) {
      Configuration other = earlier.getKey();
      Run theirs = earlier.getValue();
      if (added.isAtMostAsPreciseAs(other) && Gradual.violation(run, theirs).isPresent()) {
        return compare(subject, run, subject(other), theirs);
      } else if (other.isAtMostAsPreciseAs(added) && Gradual.violation(theirs, run).isPresent()) {
        return compare(subject(other), theirs, subject, run);
      }
    }
    runs.put(added, run);
    return Optional.empty();
  }

  /** Runs a looser version that has a text of its own, and compares it with the original's run. */
  public Optional<Counterexample> addLooser(Bundle less, List<Engine> engines) {
    Subject subject = original.with(less);
    Trial trial = runner.run(new Job(subject, engines, steps, true));
    Optional<Counterexample> fault = faultIn(subject, trial);
    if (fault.isPresent()) {
      return fault;
    }
    outsider = trial.reference();
    return compare(subject, trial.reference(), original, originalRun());
  }

  /** Checks the static guarantee alone. */
  public Optional<Counterexample> typeCheck(Configuration configuration) {
    return configuration.check().diagnostics().stream()
        .findFirst()
        .map(error -> rejected(subject(configuration), error.render()));
  }

  private Optional<Counterexample> faultIn(Subject subject, Trial trial) {
    if (trial.rejection() != null) {
      return Optional.of(rejected(subject, trial.rejection()));
    }
    trial.unfinished().ifPresent(run -> unfinished.add(shared(run)));
    return trial
        .dissent()
        .map(
            run -> new Counterexample("the engines differ", subject, subject, trial.describe(run)));
  }

  private Counterexample rejected(Subject less, String error) {
    return new Counterexample(
        "the looser program does not type-check", less, original, error.indent(4));
  }

  private static Optional<Counterexample> compare(Subject less, Run low, Subject more, Run high) {
    return Gradual.violation(low, high)
        .map(
            problem ->
                new Counterexample(
                    problem,
                    less,
                    more,
                    ("  more precise:\n" + high.describeBeside(low))
                        + ("  looser:\n" + low.describeBeside(high))));
  }

  private Subject subject(Configuration configuration) {
    return original.with(configuration.files());
  }

  private Run shared(Run run) {
    String output = outputs.computeIfAbsent(run.output(), first -> first);
    return new Run(run.engine(), run.ending(), output, run.message(), run.excerpt());
  }

  /** The original must have been added. */
  public Run originalRun() {
    return Optional.ofNullable(runs.get(lattice.original())).orElseThrow();
  }

  /** The interpreter's run of each version. */
  public List<Run> runs() {
    List<Run> all = new ArrayList<>(runs.values());
    Optional.ofNullable(outsider).ifPresent(all::add);
    return all;
  }

  /** A run that was cut short, for each version that has one. */
  public List<Run> unfinished() {
    return List.copyOf(unfinished);
  }

  /**
   * Parts of the original's types whose loosening removes its blame, and of which none can be kept.
   * Empty unless the original blames and one of the configurations so far does not.
   */
  public List<Span> cure() {
    return runs.entrySet().stream()
        .filter(each -> isBlameless(each.getValue()))
        .map(Map.Entry::getKey)
        .max(Comparator.comparingDouble(Configuration::shareKept))
        .map(this::cureWithin)
        .orElse(List.of());
  }

  /** As {@link #cure}, among the parts that this configuration has lost. */
  public List<Span> cureWithin(Configuration blameless) {
    List<Span> candidates = blameless.missingParts();
    Set<Span> lost = new HashSet<>(candidates);
    if (originalRun().ending() != Ending.BLAME || !isBlameless(lost)) {
      return List.of();
    }
    restore(candidates, lost);
    return lattice.without(lost).lost();
  }

  /**
   * Puts back what can be, by halves. One pass is enough: more precision never removes blame, and
   * in source order a part is settled before those inside it.
   */
  private void restore(List<Span> parts, Set<Span> lost) {
    parts.forEach(lost::remove);
    if (!isBlameless(lost)) {
      lost.addAll(parts);
      if (parts.size() > 1) {
        restore(parts.subList(0, parts.size() / 2), lost);
        restore(parts.subList(parts.size() / 2, parts.size()), lost);
      }
    }
  }

  private boolean isBlameless(Set<Span> lost) {
    Configuration configuration = lattice.without(lost);
    Run known = runs.get(configuration);
    if (known != null) {
      return isBlameless(known);
    }
    Trial trial = runner.run(new Job(subject(configuration), List.of(), steps, true));
    return trial.rejection() == null && isBlameless(trial.reference());
  }

  private static boolean isBlameless(Run run) {
    return run.ending() == Ending.VALUE || run.ending() == Ending.RUNTIME_ERROR;
  }
}
