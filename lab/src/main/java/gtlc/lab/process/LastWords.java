package gtlc.lab.process;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Quotes a process that has failed, on one line. */
public final class LastWords {
  /** More than one, since a warning may come before the error. */
  private static final int LINES = 4;

  private static final int COLUMNS = 300;

  private LastWords() {}

  /** Its status and what it said, less what is indented, such as an excerpt or a stack trace. */
  public static String of(int status, String errors, String output) {
    // A JVM that cannot start, or that crashes, says so on standard output.
    Stream<String> fromJvm =
        output.lines().dropWhile(line -> !line.startsWith("Error occurred") && !line.equals("#"));
    String words =
        Stream.concat(errors.lines(), fromJvm)
            .filter(line -> !line.isEmpty() && !Character.isWhitespace(line.charAt(0)))
            .map(line -> line.replaceFirst("^# *", ""))
            .filter(line -> !line.isEmpty())
            .limit(LINES)
            .map(line -> line.length() > COLUMNS ? line.substring(0, COLUMNS) + "..." : line)
            .collect(Collectors.joining(" / "));
    return "exit status " + status + (words.isEmpty() ? "" : ": " + words);
  }
}
