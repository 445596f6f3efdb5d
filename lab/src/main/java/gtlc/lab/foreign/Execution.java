package gtlc.lab.foreign;

import gtlc.runtime.outcome.Text;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What another implementation made of a program. */
public record Execution(End end, int status, String output, String errors) {
  private static final int SIGNALLED = 128;
  private static final int MOST_ERROR_LINES = 6;
  private static final int MOST_COLUMNS = 200;

  /** The status counts only if it exited. */
  public enum End {
    EXITED,
    OUT_OF_TIME,
    FLOODED
  }

  public boolean succeeded() {
    return end == End.EXITED && status == 0;
  }

  /** Lines that say how it ended, and quote the start of its standard error. */
  public String ending() {
    String how =
        switch (end) {
          case EXITED ->
              "exit status "
                  + status
                  + (status > SIGNALLED && status < 2 * SIGNALLED - 64
                      ? ", as after signal " + (status - SIGNALLED)
                      : "");
          case OUT_OF_TIME -> "stopped at the time limit, which --timeout sets";
          case FLOODED -> "stopped at the limit on its output";
        };
    return Stream.concat(Stream.of(how), errors.lines().limit(MOST_ERROR_LINES))
        .map(line -> line.length() > MOST_COLUMNS ? line.substring(0, MOST_COLUMNS) + "..." : line)
        .map(line -> Text.printable(line) + "\n")
        .collect(Collectors.joining());
  }

  /** What kind of error it reported, without the places, names and numbers of this program. */
  public String complaint() {
    List<String> lines = errors.lines().filter(line -> !line.isBlank()).toList();
    if (lines.isEmpty()) {
      return "";
    }
    // Python says it last.
    String line = lines.get(lines.get(0).startsWith("Traceback") ? lines.size() - 1 : 0);
    String words =
        line.substring(0, Math.min(line.length(), MOST_COLUMNS))
            .replaceAll("\\S*[/0-9]\\S*|\\S+\\.(gtlc|grift)\\S*", "");
    return words.strip().replaceFirst("[:(].*", "").strip();
  }
}
