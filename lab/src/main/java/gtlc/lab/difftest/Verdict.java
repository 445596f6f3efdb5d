package gtlc.lab.difftest;

import gtlc.lab.engine.Run;
import gtlc.lab.engine.Trial;
import org.jspecify.annotations.Nullable;

/**
 * What a test showed.
 *
 * @param trial the runs in gtlc's own engines
 * @param obstacle why the program could not be compared to its end, if it could not
 */
public record Verdict(
    Trial trial, @Nullable Failure failure, @Nullable String obstacle, boolean checkedGuarantee) {
  Report.Result result() {
    if (failure != null) {
      return Report.Result.FAILED;
    } else if (trial.rejection() != null) {
      return Report.Result.REJECTED;
    }
    return switch (obstacle == null ? trial.reference().ending() : Run.Ending.INCONCLUSIVE) {
      case VALUE -> Report.Result.VALUE;
      case BLAME -> Report.Result.BLAME;
      case RUNTIME_ERROR -> Report.Result.RUNTIME_ERROR;
      case INCONCLUSIVE -> Report.Result.INCONCLUSIVE;
      case CRASH, HANG -> Report.Result.FAILED;
    };
  }
}
