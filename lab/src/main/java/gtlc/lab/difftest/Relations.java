package gtlc.lab.difftest;

import gtlc.castinsert.term.Strategy;
import gtlc.driver.Language;
import gtlc.lab.engine.Job;
import gtlc.lab.engine.Run;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import java.util.List;
import java.util.Optional;

/** What must hold between the strategies. Each is run by the interpreter, which defines it. */
record Relations(Runner runner, long steps) {
  /** The run is the program's, under its own strategy. */
  Optional<Failure> check(Subject program, Run run) {
    if (run.ending() == Run.Ending.INCONCLUSIVE
        || Language.of(program.files().main()) == Language.CAST) {
      return Optional.empty();
    } else if (program.strategy() == Strategy.LAMBDA) {
      Optional<Failure> failure = compare(program, run, Strategy.MERGED, false);
      if (failure.isPresent()) {
        return failure;
      }
    }
    // To take checks away cannot change a run that passed them all.
    return run.ending() == Run.Ending.VALUE && program.strategy() != Strategy.ERASED
        ? compare(program, interpret(program, true), Strategy.ERASED, true)
        : Optional.empty();
  }

  private Optional<Failure> compare(Subject program, Run ours, Strategy other, boolean comparable) {
    Run theirs = interpret(program.under(other), comparable);
    if (ours.ending() == Run.Ending.INCONCLUSIVE
        || theirs.ending() == Run.Ending.INCONCLUSIVE
        || ours.agreesWith(theirs)) {
      return Optional.empty();
    }
    String problem = "the outcomes under " + program.casts() + " and " + other + " differ";
    String outcomes =
        ("  under " + program.casts() + ":\n" + ours.describeBeside(theirs))
            + ("  under " + other + ":\n" + theirs.describeBeside(ours));
    return Optional.of(
        new Failure(
            program,
            null,
            problem,
            outcomes,
            null,
            (again, care) ->
                check(again, interpret(again, false))
                    .filter(failure -> failure.problem().equals(problem))));
  }

  private Run interpret(Subject program, boolean comparable) {
    return runner.run(new Job(program, List.of(), steps, comparable)).reference();
  }
}
