package gtlc.lab.report;

import gtlc.lab.results.Measurement;
import gtlc.lab.results.Results;
import gtlc.lab.results.Subject;
import java.util.Locale;

/** Every sample as one row, and one more row for a subject that failed. */
final class Csv {
  private static final String HEADER =
      "format_version,program,shard,kind,number,level,share_kept,status,run,seconds,peak_kib,"
          + "detail\r\n";

  private Csv() {}

  static String of(Results results) {
    StringBuilder csv = new StringBuilder(HEADER);
    for (Measurement measurement : results.measurements()) {
      for (Subject subject : measurement.subjects()) {
        String start = results.formatVersion() + "," + describe(measurement, subject);
        Subject.Failure failure = subject.failure();
        String status = failure == null ? "ok" : failure.reason().label();
        for (int i = 0; i < subject.runs().size(); i++) {
          Subject.Run run = subject.runs().get(i);
          csv.append(start + status + "," + (i + 1) + "," + Figures.decimal(run.seconds(), 6));
          csv.append("," + (run.peakKib() == 0 ? "" : String.valueOf(run.peakKib())) + ",\r\n");
        }
        if (failure != null) {
          csv.append(start + status + ",,,," + Escape.csv(failure.detail()) + "\r\n");
        } else if (measurement.problem() != null && subject.equals(measurement.baseline())) {
          csv.append(start + "failed,,,," + Escape.csv(measurement.problem()) + "\r\n");
        }
      }
    }
    return csv.toString();
  }

  private static String describe(Measurement measurement, Subject subject) {
    boolean configuration =
        subject.kind().isConfiguration() || subject.kind() == Subject.Kind.EXECUTABLE;
    return String.join(
        ",",
        Escape.csv(measurement.program().name()),
        String.valueOf(measurement.shard().index()),
        subject.kind().name().toLowerCase(Locale.ROOT),
        String.valueOf(subject.number()),
        !configuration ? "" : subject.optimized() ? "optimized" : "O0",
        configuration ? Figures.decimal(subject.shareKept(), 4) : "",
        "");
  }
}
