package gtlc.lab.difftest;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.castinsert.term.Strategy;
import gtlc.frontend.source.Source;
import gtlc.lab.corpus.Expectations;
import gtlc.lab.engine.Run;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.features.Dialect;
import gtlc.lab.foreign.Comparison;
import gtlc.lab.foreign.Execution;
import gtlc.lab.foreign.Implementation;
import gtlc.lab.foreign.Rendition;
import gtlc.lab.lattice.Answers;
import gtlc.runtime.outcome.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Tests another implementation against the interpreter. */
public record Opponent(
    Implementation implementation,
    Comparison comparison,
    Dialect dialect,
    Runner runner,
    long steps)
    implements Tester {
  private static final String TRIVIAL = "(+ 1 2)";
  private static final int SPARE_OUTPUT_BYTES = 1 << 20;

  /** Whole lines on what goes wrong with a trivial program, if something does. */
  public Optional<String> probe(List<Strategy> strategies) {
    return Subject.of(Source.of("trivial.gtlc", TRIVIAL + "\n")).underEach(strategies).stream()
        .flatMap(program -> Optional.ofNullable(test(program, run -> true).failure()).stream())
        .findFirst()
        .map(
            failure ->
                "on the trivial program "
                    + TRIVIAL
                    + ", "
                    + failure.problem()
                    + "\n"
                    + failure.outcomes());
  }

  @Override
  public Verdict generated(Subject program, int number) {
    return test(program, run -> true);
  }

  /**
   * A file that says what it should do must be right about that, or it would mislead its readers.
   */
  @Override
  public Verdict given(Subject program) {
    List<String> stated = Expectations.stated(program);
    if (!stated.isEmpty() && Subject.of(program.files()).strategy() == program.strategy()) {
      Rendition own = Rendition.of(program, Dialect.GTLC, runner, steps);
      if (own.obstacle() == null && !stated.equals(Expectations.of(program, own.run()))) {
        return new Verdict(
            own.trial(),
            misstated(program, stated, Expectations.of(program, own.run())),
            null,
            false);
      }
    }
    return test(program, run -> true);
  }

  private static Failure misstated(Subject program, List<String> stated, List<String> actual) {
    int same = 0;
    while (same < Math.min(stated.size(), actual.size())
        && stated.get(same).equals(actual.get(same))) {
      same++;
    }
    String outcomes =
        "  the file:\n" + lineAt(stated, same) + "  the interpreter:\n" + lineAt(actual, same);
    return new Failure(
        program, null, "its expectations are not what the interpreter does", outcomes, null, null);
  }

  private static String lineAt(List<String> lines, int index) {
    return (index < lines.size() ? Text.printable(lines.get(index)) : "nothing more").indent(4);
  }

  /** The command is slow, so it runs only if the interpreter's run is of interest. */
  private Verdict test(Subject program, Predicate<Run> isOfInterest) {
    Rendition ours = Rendition.of(program, dialect, runner, steps);
    if (ours.obstacle() != null || !isOfInterest.test(ours.run())) {
      return new Verdict(ours.trial(), null, ours.obstacle(), false);
    }
    Execution theirs =
        implementation.run(
            ours.subject(), ours.output().getBytes(UTF_8).length + SPARE_OUTPUT_BYTES);
    Optional<Failure> failure =
        comparison.of(ours, theirs).map(difference -> failure(ours, theirs, difference));
    return new Verdict(ours.trial(), failure.orElse(null), null, false);
  }

  private Failure failure(Rendition ours, Execution theirs, Comparison.Difference difference) {
    String problem = "the command " + difference.problem() + ours.subject().underStrategy();
    Run.Ending ending = ours.run().ending();
    boolean failsAlone =
        ending == Run.Ending.VALUE && theirs.end() == Execution.End.EXITED && theirs.status() != 0;
    Failure.Symptom symptom =
        new Failure.Symptom(
            difference.problem()
                + (failsAlone ? ", status " + theirs.status() + " " + theirs.complaint() : ""),
            difference.isOfBlame());
    String printed = Answers.withoutTimes(theirs.output());
    String outcomes =
        ("  the interpreter:\n"
                + Run.describeOutput(ours.output(), printed)
                + ours.run().describeEnding())
            + ("  the command:\n"
                + Run.describeOutput(printed, ours.output())
                + theirs.ending().indent(4));
    return new Failure(
        ours.subject(),
        null,
        problem,
        outcomes,
        symptom,
        (other, care) -> {
          // A failure that comes before the program's own shows just as well without that.
          boolean mayFinish = !difference.isOfBlame() && !theirs.succeeded();
          Verdict again =
              test(
                  other,
                  run -> run.ending() == ending || (mayFinish && run.ending() == Run.Ending.VALUE));
          return Optional.ofNullable(again.failure())
              .filter(
                  next ->
                      symptom.equals(next.symptom())
                          || (ending != Run.Ending.VALUE
                              && again.trial().reference().ending() == Run.Ending.VALUE));
        });
  }
}
