package gtlc.lab.foreign;

import gtlc.driver.Driver;
import gtlc.driver.TypedTree;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.lab.engine.Coverage;
import gtlc.lab.engine.Engine;
import gtlc.lab.engine.Job;
import gtlc.lab.engine.Run;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.engine.Trial;
import gtlc.lab.features.Dialect;
import gtlc.lab.grift.GriftAnswers;
import gtlc.lab.grift.GriftText;
import gtlc.lab.grift.Untranslatable;
import gtlc.lab.sexp.ProgramFiles;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A program as it is written in a dialect, and what an implementation of that should make of it.
 *
 * @param trial of the interpreter, and of the evaluator that notes what is executed
 * @param obstacle why no implementation can be held to that, if none can
 */
public record Rendition(Subject subject, Dialect dialect, Trial trial, @Nullable String obstacle) {
  private static final int BLAME_STATUS = 1;
  private static final int ERROR_STATUS = 4;
  private static final int GRIFT_BAD_INDEX_STATUS = 1;
  private static final int GRIFT_BAD_INPUT_STATUS = 255;

  public static Rendition of(Subject program, Dialect dialect, Runner runner, long steps) {
    Subject written = program;
    String obstacle = null;
    try {
      written = dialect == Dialect.GRIFT ? program.with(forGrift(program.files())) : program;
    } catch (Untranslatable refusal) {
      obstacle = refusal.getMessage();
    }
    Trial trial = runner.run(new Job(written, List.of(Engine.TREE), steps, false));
    if (obstacle == null) {
      obstacle = trial.rejection() != null ? "it is rejected" : obstacle(written, dialect, trial);
    }
    return new Rendition(written, dialect, trial, obstacle);
  }

  /** A program that is rejected stays as it is, for the trial to say so. */
  private static Bundle forGrift(Bundle program) throws Untranslatable {
    if (!(Driver.typeCheck(program) instanceof Checked.Accepted<TypedTree> checked)) {
      return program;
    }
    String name = program.main().name().replaceFirst("(\\.gtlc|\\.grift)?$", ProgramFiles.GRIFT);
    String text = GriftText.of(checked.value()) + ProgramFiles.inputLines(program.main());
    return Bundle.of(List.of(Source.of(name, text)));
  }

  private static @Nullable String obstacle(Subject subject, Dialect dialect, Trial trial) {
    Run run = trial.reference();
    if (run.ending() == Run.Ending.INCONCLUSIVE || run.isFault()) {
      return run.reason(subject);
    } else if (subject.lackedInput(run)) {
      return Subject.NO_INPUT;
    } else if (dialect != Dialect.GRIFT) {
      return null;
    } else if (trial.executed().contains(Coverage.WIDE_INTEGER)) {
      return "it computes an integer beyond the 61 bits that Grift keeps inside Dyn";
    } else if (run.output().contains("nan")) {
      return "it prints a NaN, whose sign C shows";
    }
    boolean isUnchecked = run.ending() == Run.Ending.RUNTIME_ERROR && griftStatus(run).isEmpty();
    return isUnchecked ? "it ends in a run-time error that Grift does not check for" : null;
  }

  private static OptionalInt griftStatus(Run error) {
    if (error.cause().contains("index")) {
      return OptionalInt.of(GRIFT_BAD_INDEX_STATUS);
    }
    return error.cause().contains("read-")
        ? OptionalInt.of(GRIFT_BAD_INPUT_STATUS)
        : OptionalInt.empty();
  }

  /** The interpreter's. */
  public Run run() {
    return trial.reference();
  }

  /** What the dialect prints. */
  public String output() {
    return dialect == Dialect.GRIFT ? GriftAnswers.asGriftPrints(run().output()) : run().output();
  }

  /** The status that the dialect exits with, if there is no obstacle. */
  public int status() {
    if (run().ending() != Run.Ending.RUNTIME_ERROR) {
      return run().ending() == Run.Ending.BLAME ? BLAME_STATUS : 0;
    }
    return dialect == Dialect.GRIFT ? griftStatus(run()).orElseThrow() : ERROR_STATUS;
  }
}
