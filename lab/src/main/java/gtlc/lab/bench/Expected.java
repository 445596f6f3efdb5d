package gtlc.lab.bench;

import gtlc.castinsert.term.Strategy;
import gtlc.lab.grift.GriftAnswers;
import gtlc.lab.lattice.Answers;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Subject.Failure;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.results.Subject.Reason;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The output of the baseline, which every run has to repeat, and the strategy that gave it. */
record Expected(String output, Strategy strategy) {
  /** A peer prints a result under its static type, where a configuration says Dynamic. */
  private static final Pattern STATIC_TYPE = Pattern.compile("(Int|Float|Bool|Char|Unit|Tuple) : ");

  private static final int LONGEST_QUOTE = 60;

  /** Why the run gives no figure, if it does not. */
  @Nullable Failure judge(Subject subject, Processes.Ended ended) {
    Failure failure = ended.failure();
    if (failure == null) {
      return check(subject.kind(), ended.output());
    }
    Strategy used = subject.strategy();
    if (used != null && ended.isBlame() && strictness(used) > strictness(strategy)) {
      return byDesign(used + " checks more than " + strategy, failure);
    } else if (used == Strategy.LAMBDA && ended.isExhaustion()) {
      return byDesign("lambda does not keep casts in constant space", failure);
    } else if (subject.kind().isGrift()
        && failure.reason() == Reason.FAILED
        && !ended.output().isBlank()) {
      // Grift reports blame on standard output.
      String[] lines = ended.output().strip().split("\n", -1);
      return new Failure(
          Reason.FAILED, failure.detail() + ", after " + quote(lines, lines.length - 1));
    }
    return failure;
  }

  /** A strategy can blame a program that one with a lower figure finishes. */
  private static int strictness(Strategy strategy) {
    return switch (strategy) {
      case ERASED -> 0;
      case TRANSIENT -> 1;
      case MERGED, LAMBDA -> 2;
      case MONOTONIC -> 3;
    };
  }

  private static Failure byDesign(String rule, Failure failure) {
    return new Failure(Reason.BY_DESIGN, rule + " (" + failure.detail() + ")");
  }

  @Nullable Failure check(Kind kind, String actual) {
    if (kind == Kind.STARTUP) {
      return null;
    }
    String[] wanted = lines(kind, output);
    String[] got = lines(kind, actual);
    int line = Arrays.mismatch(wanted, got, (ours, theirs) -> agree(kind, ours, theirs) ? 0 : 1);
    return line < 0
        ? null
        : new Failure(
            Reason.DIFFERS,
            ("line " + (line + 1) + " of its output is " + quote(got, line))
                + (", not " + quote(wanted, line)));
  }

  /** Grift shows no result that is a tuple or a Dyn. Where it does show one, that must agree. */
  private static boolean agree(Kind kind, String ours, String theirs) {
    return ours.equals(theirs)
        || (kind.isGrift()
            && theirs.endsWith(" : ?")
            && GriftAnswers.comparable(ours + "\n").equals(GriftAnswers.comparable(theirs + "\n")));
  }

  private static String[] lines(Kind kind, String text) {
    String same = kind.isOurs() ? text : STATIC_TYPE.matcher(text).replaceAll("Dynamic : ");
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
