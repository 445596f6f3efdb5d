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
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The two tests that a program is put to: that the engines agree, and the guarantee. */
record Examiner(Runner runner, long steps, Care care) {
  private static final int SAMPLES_WHILE_SHRINKING = 6;

  /**
   * A test that failed.
   *
   * @param looser the other program, if it takes two to show the failure
   * @param retry looks for the same kind of failure in another program
   */
  record Failure(
      Subject subject,
      @Nullable Subject looser,
      String problem,
      String outcomes,
      BiFunction<Examiner, Subject, Optional<Failure>> retry) {}

  Examiner with(Care other) {
    return new Examiner(runner, steps, other);
  }

  Trial run(Subject subject, List<Engine> engines) {
    return runner.run(new Job(subject, engines, steps, false, care));
  }

  /** Lints only if something goes wrong, since the lint may then name the pass at fault. */
  Trial runQuickly(Subject subject, List<Engine> engines) {
    Trial quick = with(Care.UNLINTED).run(subject, engines);
    if (quick.dissent().isEmpty()) {
      return quick;
    }
    Trial linted = run(subject, engines);
    return linted.dissent().isPresent() ? linted : quick;
  }

  Optional<Failure> disagreement(Subject subject, Trial trial) {
    return trial.dissent().map(run -> failure(subject, trial, run));
  }

  private Failure failure(Subject subject, Trial trial, Run dissent) {
    String verb =
        switch (dissent.ending()) {
          case CRASH -> " crashed";
          case HANG -> " did not end";
          default -> " differs from the interpreter";
        };
    String problem = dissent.engine().description() + verb;
    return new Failure(
        subject,
        null,
        problem,
        trial.describe(dissent),
        (examiner, other) ->
            disagreement(other, examiner.run(other, List.of(dissent.engine())))
                .filter(again -> again.problem().equals(problem)));
  }

  /** Compares the program with one looser configuration, which also runs in the given engines. */
  Optional<Failure> guarantee(Subject subject, List<Engine> engines, long seed) {
    return guarantee(subject, engines, seed, 1);
  }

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
    return disagreement(less, run(less, engines))
        .orElseGet(
            () ->
                new Failure(
                    example.more(),
                    less,
                    "the guarantee is broken: " + example.problem(),
                    example.outcomes(),
                    (examiner, other) ->
                        examiner.guarantee(other, engines, seed, SAMPLES_WHILE_SHRINKING)));
  }
}
