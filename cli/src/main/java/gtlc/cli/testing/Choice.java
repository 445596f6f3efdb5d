package gtlc.cli.testing;

import gtlc.cli.shell.CommandFailure;
import gtlc.frontend.source.Printable;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Checks the values of options. */
final class Choice {
  private static final double MOST_SECONDS = 1e6;

  private Choice() {}

  /** The one that is spelled so. */
  static <T> T of(String option, String given, T[] choices) {
    String names = Arrays.stream(choices).map(Object::toString).collect(Collectors.joining(", "));
    return Arrays.stream(choices)
        .filter(each -> each.toString().equals(given))
        .findFirst()
        .orElseThrow(
            () ->
                CommandFailure.usage(
                    option + " needs one of " + names + ", but got " + Printable.quote(given)));
  }

  static Duration seconds(String option, double given, boolean mayBeZero) {
    if (!(given <= MOST_SECONDS && (given > 0 || (mayBeZero && given == 0)))) {
      throw CommandFailure.usage(
          option
              + " needs a number of seconds "
              + (mayBeZero ? "from" : "above")
              + " 0, up to a million");
    }
    return Duration.ofNanos((long) (given * 1e9));
  }
}
