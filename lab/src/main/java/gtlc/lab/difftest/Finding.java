package gtlc.lab.difftest;

import gtlc.runtime.outcome.Text;
import org.jspecify.annotations.Nullable;

/**
 * A program on which gtlc contradicts itself.
 *
 * @param number its place in the campaign, from 1
 * @param outcomes indented lines that show both outcomes
 * @param shrunk the smallest program found that fails in the same way, unless none was looked for
 * @param replay the command that shows the failure again
 */
public record Finding(
    int number,
    String program,
    String problem,
    String outcomes,
    @Nullable String shrunk,
    String replay) {
  private static final int MOST_LINES_SHOWN = 40;

  /** One line, safe to print. */
  public String headline() {
    return Text.printable(program + ": " + problem) + "\n";
  }

  /** Whole lines, safe to print. */
  public String describe() {
    StringBuilder text = new StringBuilder(headline());
    if (shrunk != null && shrunk.lines().count() <= MOST_LINES_SHOWN) {
      text.append("  shrunk to:\n");
      shrunk.lines().forEach(line -> text.append(Text.printable(line).indent(4)));
    }
    return text + outcomes + "  replay: " + Text.printable(replay) + "\n";
  }
}
