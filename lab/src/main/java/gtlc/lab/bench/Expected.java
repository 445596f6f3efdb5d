package gtlc.lab.bench;

import gtlc.lab.lattice.Answers;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Subject.Failure;
import gtlc.lab.results.Subject.Reason;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The output of the program as written, which every run has to repeat. */
record Expected(String output) {
  /** A peer prints a result under its static type, where a configuration says Dynamic. */
  private static final Pattern STATIC_TYPE = Pattern.compile("(Int|Float|Bool|Char|Unit|Tuple) : ");

  private static final int LONGEST_QUOTE = 60;

  @Nullable Failure check(Subject.Kind kind, String actual) {
    if (kind == Subject.Kind.STARTUP) {
      return null;
    }
    String[] wanted = lines(kind, output);
    String[] got = lines(kind, actual);
    int line = Arrays.mismatch(wanted, got);
    return line < 0
        ? null
        : new Failure(
            Reason.DIFFERS,
            ("line " + (line + 1) + " of its output is " + quote(got, line))
                + (", not " + quote(wanted, line)));
  }

  private static String[] lines(Subject.Kind kind, String text) {
    String same =
        kind.isConfiguration() || kind == Subject.Kind.EXECUTABLE
            ? text
            : STATIC_TYPE.matcher(text).replaceAll("Dynamic : ");
    return Answers.withoutTimes(same).split("\n", -1);
  }

  private static String quote(String[] lines, int index) {
    if (index >= lines.length) {
      return "missing";
    }
    String line = lines[index];
    return line.codePointCount(0, line.length()) <= LONGEST_QUOTE
        ? "\"" + line + "\""
        : "\"" + line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "...\"";
  }
}
