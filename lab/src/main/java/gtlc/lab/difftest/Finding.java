package gtlc.lab.difftest;

import gtlc.frontend.diagnostic.Plural;
import gtlc.runtime.outcome.Text;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A program on which gtlc contradicts itself, or another implementation contradicts the
 * interpreter.
 *
 * @param number its place in the campaign, from 1
 * @param outcomes indented lines that show both outcomes
 * @param shrunk the smallest program found that fails in the same way, unless none was looked for
 * @param replay the command that shows the failure again
 * @param group the failures that it stands for, if it is of another implementation
 */
public record Finding(
    int number,
    String program,
    String problem,
    String outcomes,
    @Nullable String shrunk,
    String replay,
    @Nullable Group group) {
  private static final int MOST_LINES_SHOWN = 40;

  Finding withMore(int programs) {
    return new Finding(
        number,
        program,
        problem,
        outcomes,
        shrunk,
        replay,
        Objects.requireNonNull(group).plus(programs));
  }

  /** One line, safe to print. */
  public String headline() {
    return Text.printable(program + ": " + problem) + "\n";
  }

  /** Whole lines, safe to print. */
  public String describe() {
    StringBuilder text = new StringBuilder(headline());
    if (group != null && group.programs() > 1) {
      text.append("  ")
          .append(Plural.of(group.programs() - 1, "more program"))
          .append(" failed in what looks like the same way\n");
    }
    if (shrunk != null && shrunk.lines().count() <= MOST_LINES_SHOWN) {
      text.append("  shrunk to:\n");
      shrunk.lines().forEach(line -> text.append(Text.printable(line).indent(4)));
    }
    return text + outcomes + "  replay: " + Text.printable(replay) + "\n";
  }
}
