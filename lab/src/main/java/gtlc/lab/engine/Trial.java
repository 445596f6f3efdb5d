package gtlc.lab.engine;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link Job}.
 *
 * @param rejection the errors in the program, if it did not get as far as running
 * @param runs the interpreter's first
 * @param executed the names from {@link Coverage} that the evaluator of the typed tree met
 */
public record Trial(@Nullable String rejection, List<Run> runs, List<String> executed) {
  public Run reference() {
    return runs.get(0);
  }

  /** The first run that is at fault, or that cannot be squared with the interpreter's. */
  public Optional<Run> dissent() {
    return runs.stream().filter(run -> run.isFault() || contradicts(run)).findFirst();
  }

  private boolean contradicts(Run run) {
    return run.ending() == Run.Ending.INCONCLUSIVE
        ? !reference().output().startsWith(run.output())
        : !reference().agreesWith(run);
  }

  /** The first run that was cut short. */
  public Optional<Run> unfinished() {
    return runs.stream().filter(run -> run.ending() == Run.Ending.INCONCLUSIVE).findFirst();
  }

  /** Lines that show the interpreter's outcome and then the given one. */
  public String describe(Run other) {
    String own = "  " + other.engine().description() + ":\n" + other.describeBeside(reference());
    return other.engine() == Engine.INTERPRETER
        ? own
        : "  the interpreter:\n" + reference().describeBeside(other) + own;
  }
}
