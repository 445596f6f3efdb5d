package gtlc.lab.difftest;

import gtlc.lab.engine.Care;
import gtlc.lab.engine.Subject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A test that failed.
 *
 * @param looser the other program, if it takes two to show the failure
 * @param outcomes indented lines that show what happened
 * @param symptom what failures are grouped by, if they are
 * @param retry null if there is no point in shrinking the program
 */
public record Failure(
    Subject subject,
    @Nullable Subject looser,
    String problem,
    String outcomes,
    @Nullable Symptom symptom,
    @Nullable Retry retry) {

  /** Looks for the same kind of failure in another program. */
  interface Retry {
    Optional<Failure> on(Subject other, Care care);
  }

  /**
   * How a failure shows, whatever the program.
   *
   * @param isTelling whether all failures that show so are taken for one fault
   */
  record Symptom(String text, boolean isTelling) {}
}
