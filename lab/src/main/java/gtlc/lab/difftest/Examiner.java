package gtlc.lab.difftest;

import gtlc.driver.Driver;
import gtlc.lab.engine.Care;
import gtlc.lab.engine.Engine;
import gtlc.lab.engine.Job;
import gtlc.lab.engine.Run;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.engine.Trial;
import gtlc.lab.guarantee.Counterexample;
import gtlc.lab.guarantee.Guarantee;
import gtlc.lab.lattice.Configuration;
import gtlc.lab.lattice.Lattice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tests gtlc against itself: that the engines agree, that the strategies do, and the guarantee. */
public final class Examiner implements Tester {
  private static final int SAMPLES_WHILE_SHRINKING = 6;

  /** The dearer checks are made on one generated program in this many. */
  private static final int SHARE = 5;

  private static final List<Engine> ALWAYS = List.of(Engine.TREE, Engine.O0, Engine.OPTIMIZED);

  private final Runner runner;
  private final long steps;
  private final @Nullable Relations relations;

  /** To relate is to compare each program's strategy with the others that bear on it. */
  public Examiner(Runner runner, long steps, boolean relates) {
    this.runner = runner;
    this.steps = steps;
    this.relations = relates ? new Relations(runner, steps) : null;
  }

  @Override
  public Verdict generated(Subject program, int number) {
    List<Engine> engines = new ArrayList<>(ALWAYS);
    if (number % SHARE == 0) {
      engines.add(Engine.REREAD);
    } else if (number % SHARE == 2) {
      engines.add(Engine.STEPPER);
    }
    Trial trial =
        number % SHARE == 3 ? run(program, engines, Care.FULL) : runQuickly(program, engines);
    if (trial.rejection() != null) {
      String problem = "the generated program does not type-check";
      return new Verdict(
          trial,
          new Failure(program, null, problem, trial.rejection().indent(4), null, null),
          null,
          false);
    }
    Verdict verdict =
        judge(program, trial, trial.unfinished().map(run -> run.reason(program)).orElse(null));
    if (verdict.failure() != null || verdict.obstacle() != null) {
      return verdict;
    }
    List<Engine> compiled = number % SHARE == 1 ? List.of(Engine.OPTIMIZED) : List.of();
    long seed = ((long) program.texts().get(0).text().hashCode()) << 16;
    return new Verdict(trial, guarantee(program, compiled, seed, 1).orElse(null), null, true);
  }

  @Override
  public Verdict given(Subject program) {
    Trial trial = run(program, List.of(Engine.values()), Care.FULL);
    if (trial.rejection() != null) {
      return new Verdict(trial, null, null, false);
    }
    String cutShort =
        trial
            .unfinished()
            .map(run -> run.reason(program) + ", in " + run.engine().description())
            .orElse(null);
    return judge(
        program, trial, program.lackedInput(trial.reference()) ? Subject.NO_INPUT : cutShort);
  }

  private Verdict judge(Subject program, Trial trial, @Nullable String obstacle) {
    Optional<Failure> failure = disagreement(program, trial);
    if (failure.isEmpty() && relations != null) {
      failure = relations.check(program, trial.reference());
    }
    return new Verdict(trial, failure.orElse(null), obstacle, false);
  }

  private Trial run(Subject subject, List<Engine> engines, Care care) {
    return runner.run(new Job(subject, engines, steps, false, care));
  }

  /** Lints only if something goes wrong, since the lint may then name the pass at fault. */
  private Trial runQuickly(Subject subject, List<Engine> engines) {
    Trial quick = run(subject, engines, Care.UNLINTED);
    if (quick.dissent().isEmpty()) {
      return quick;
    }
    Trial linted = run(subject, engines, Care.FULL);
    return linted.dissent().isPresent() ? linted : quick;
  }

  private Optional<Failure> disagreement(Subject subject, Trial trial) {
    return trial.dissent().map(run -> failure(subject, trial, run));
  }

  private Failure failure(Subject subject, Trial trial, Run dissent) {
    String verb =
        switch (dissent.ending()) {
          case CRASH -> " crashed";
          case HANG -> " did not end";
          default -> " differs from the interpreter";
        };
    String problem = dissent.engine().description() + verb + subject.underStrategy();
    return new Failure(
        subject,
        null,
        problem,
        trial.describe(dissent),
        null,
        (other, care) ->
            disagreement(other, run(other, List.of(dissent.engine()), care))
                .filter(again -> again.problem().equals(problem)));
  }

  /** Compares the program with some looser configurations, which also run in the given engines. */
  private Optional<Failure> guarantee(Subject subject, List<Engine> engines, long seed, int count) {
    Lattice lattice = Lattice.of(Driver.typeCheck(subject.files()).orElseThrow());
    List<Configuration> looser = new ArrayList<>(lattice.sample(count, seed));
    if (looser.isEmpty() || count > 1) {
      looser.add(lattice.untyped());
    }
    Guarantee guarantee = new Guarantee(runner, subject, lattice, steps);
    Optional<Counterexample> broken = guarantee.add(lattice.original(), List.of());
    for (Configuration configuration : looser) {
      broken = broken.or(() -> guarantee.add(configuration, engines));
    }
    return broken.map(example -> failure(example, engines, seed));
  }

  /** Where the engines differ on a configuration, that is the program to go on with. */
  private Failure failure(Counterexample example, List<Engine> engines, long seed) {
    Subject less = example.less();
    return disagreement(less, run(less, engines, Care.FULL))
        .orElseGet(
            () ->
                new Failure(
                    example.more(),
                    less,
                    "the guarantee is broken" + less.underStrategy() + ": " + example.problem(),
                    example.outcomes(),
                    null,
                    (other, care) -> guarantee(other, engines, seed, SAMPLES_WHILE_SHRINKING)));
  }
}
