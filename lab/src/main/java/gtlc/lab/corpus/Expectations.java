package gtlc.lab.corpus;

import gtlc.castinsert.term.Strategy;
import gtlc.frontend.source.FileNames;
import gtlc.frontend.source.Source;
import gtlc.lab.engine.Run;
import gtlc.lab.engine.Subject;
import gtlc.lab.foreign.Headline;
import gtlc.lab.lattice.Answers;
import gtlc.runtime.outcome.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The comments at the end of a test program, such as {@code ;; out:} and {@code ;; blame:}. */
public final class Expectations {
  /** What a comment cannot hold, or an editor would not keep, and the figure of a timer. */
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}&&[^\n]]|time \\(sec\\): \\?");

  private Expectations() {}

  /** Whether comments can say exactly what the run printed. */
  static boolean canState(Run run) {
    return !UNWRITABLE.matcher(run.output()).find();
  }

  /** The lines for a run that came to an end, other than those of its input. */
  public static List<String> of(Subject program, Run run) {
    List<String> lines = new ArrayList<>();
    if (program.strategy() != Strategy.MERGED) {
      lines.add(line("casts", program.casts()));
    }
    run.output().lines().forEach(printed -> lines.add(line("out", printed)));
    Headline.of(run.message()).ifPresent(headline -> lines.add(ending(program, headline)));
    return lines;
  }

  private static String ending(Subject program, Headline failure) {
    boolean isInMain = failure.file().equals(Text.printable(program.name()));
    String place =
        (isInMain ? "" : FileNames.relative(program.name(), failure.file()) + ":") + failure.line();
    return failure.isBlame()
        ? line(
            "blame",
            place
                + ":"
                + failure.column()
                + (failure.context() ? " context" : "")
                + (failure.label() == null ? "" : " [" + failure.label() + "]"))
        : line("runtime error", place);
  }

  /** The lines that the main file has, in the order of {@link #of}. None if it expects nothing. */
  public static List<String> stated(Subject program) {
    Source main = program.files().main();
    List<String> lines = new ArrayList<>();
    for (String key : List.of("out", "blame", "runtime error")) {
      Subject.comments(main, key)
          .forEach(
              text -> lines.add(line(key, Answers.withoutTimes(text + "\n").replace("\n", ""))));
    }
    if (!lines.isEmpty() && program.strategy() != Strategy.MERGED) {
      lines.add(0, line("casts", program.casts()));
    }
    return lines;
  }

  private static String line(String key, String text) {
    return ";; " + key + ":" + (text.isEmpty() ? "" : " " + text);
  }
}
