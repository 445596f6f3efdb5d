package gtlc.lab.report;

import gtlc.lab.bench.Export;
import gtlc.lab.results.Figures;
import gtlc.lab.results.Measurement;
import gtlc.lab.results.Results;
import gtlc.lab.results.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The lists for programs to read: every sample of a benchmark, and every file of an export. */
public final class Csv {
  public static final String INDEX = "index.csv";

  /** How both lists name a configuration, so that they can be joined. */
  private static final String CONFIGURATION = "configuration,kept,untyped_modules";

  public static final String INDEX_HEADER =
      "program," + CONFIGURATION + ",share_kept,file,input,skipped\r\n";

  private static final String HEADER =
      "format_version,program,shard,kind,number,level,share_kept,status,run,seconds,peak_kib,detail,strategy,"
          + CONFIGURATION
          + "\r\n";

  private Csv() {}

  /** A row for each run, and for each try that gave no figure. */
  static String of(Results results) {
    StringBuilder csv = new StringBuilder(HEADER);
    for (Measurement measurement : results.measurements()) {
      for (Subject subject : measurement.subjects()) {
        String start = results.formatVersion() + "," + describe(measurement, subject);
        String end =
            Objects.toString(subject.strategy(), "")
                + ","
                + configuration(subject, measurement.program().untypedModules(subject));
        for (String outcome : outcomes(measurement, subject)) {
          csv.append(start + "," + outcome + "," + end + "\r\n");
        }
      }
    }
    return csv.toString();
  }

  /** The columns from status to detail. */
  private static List<String> outcomes(Measurement measurement, Subject subject) {
    Subject.Failure failure = subject.failure();
    String status = failure == null ? "ok" : status(failure.reason());
    List<String> rows = new ArrayList<>();
    for (Subject.Run run : subject.runs()) {
      rows.add(
          status
              + ","
              + (rows.size() + 1)
              + ","
              + Figures.decimal(run.seconds(), 6)
              + ","
              + (run.peakKib() == 0 ? "" : String.valueOf(run.peakKib()))
              + ",");
    }
    for (Subject.Failure retried : subject.retried()) {
      rows.add("retried,,,," + Escape.csv(retried.reason().label() + ": " + retried.detail()));
    }
    if (failure != null) {
      rows.add(status + ",,,," + Escape.csv(failure.detail()));
    } else if (measurement.problem() != null && subject.equals(measurement.baseline())) {
      rows.add("failed,,,," + Escape.csv(measurement.problem()));
    }
    return rows;
  }

  private static String status(Subject.Reason reason) {
    return reason.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String describe(Measurement measurement, Subject subject) {
    return String.join(
        ",",
        Escape.csv(measurement.program().name()),
        String.valueOf(measurement.shard().index()),
        subject.kind().name().toLowerCase(Locale.ROOT),
        String.valueOf(subject.number()),
        !subject.kind().isOurs() ? "" : subject.optimized() ? "optimized" : "O0",
        subject.kind().configuration() != null ? Figures.decimal(subject.shareKept(), 4) : "");
  }

  /** The digits follow a letter, or a reader would take them for a number. */
  private static String configuration(Subject subject, List<String> untypedModules) {
    return subject.configurationName()
        + ","
        + (subject.kept() == null ? "" : "b" + subject.kept())
        + ","
        + (untypedModules.isEmpty() ? "" : Escape.csv(String.join(" ", untypedModules)));
  }

  public static String index(List<Export.Entry> entries) {
    StringBuilder csv = new StringBuilder(INDEX_HEADER);
    for (Export.Entry entry : entries) {
      csv.append(
              String.join(
                  ",",
                  Escape.csv(entry.program()),
                  configuration(entry.configuration(), entry.untypedModules()),
                  Figures.decimal(entry.configuration().shareKept(), 4),
                  Escape.csv(entry.file()),
                  Escape.csv(entry.input()),
                  Escape.csv(entry.skipped())))
          .append("\r\n");
    }
    return csv.toString();
  }
}
