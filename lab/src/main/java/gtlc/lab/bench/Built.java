package gtlc.lab.bench;

import gtlc.lab.results.Subject.Failure;
import gtlc.lab.results.Subject.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command that runs a subject, unless it could not be built. */
record Built(List<String> command, @Nullable Failure failure) {
  static Built not(Reason reason, String detail) {
    return new Built(List.of(), new Failure(reason, detail));
  }
}
