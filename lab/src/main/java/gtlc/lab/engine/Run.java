package gtlc.lab.engine;

import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Text;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What one engine made of a program.
 *
 * @param output without the figures of {@code timer-report}
 * @param message what goes to standard error, less the excerpt of the source
 */
public record Run(Engine engine, Ending ending, String output, String message, String excerpt) {
  private static final String ERROR = ": runtime error: ";
  private static final int LINES_SHOWN = 4;
  private static final int COLUMNS_SHOWN = 160;

  /** How a run ends. The last two are always a fault of gtlc. */
  public enum Ending {
    VALUE,
    BLAME,
    RUNTIME_ERROR,
    /** Out of steps, stack, heap or room for output. */
    INCONCLUSIVE,
    CRASH,
    HANG
  }

  static Run of(Engine engine, Outcome outcome, String output) {
    return outcome.accept(new FromOutcome(engine, output));
  }

  static Run fault(Engine engine, Ending ending, String message) {
    return new Run(engine, ending, "", message + "\n", "");
  }

  public boolean isFault() {
    return ending == Ending.CRASH || ending == Ending.HANG;
  }

  /** Whether the whole outcome is the same. */
  public boolean agreesWith(Run other) {
    if (ending != other.ending || !output.equals(other.output)) {
      return false;
    }
    // A printed cast term has no source to quote, and may rename the variables in its types.
    return other.engine == Engine.REREAD
        ? withoutCastTypes(message).equals(withoutCastTypes(other.message))
        : message.equals(other.message) && excerpt.equals(other.excerpt);
  }

  private static List<String> withoutCastTypes(String message) {
    return message
        .lines()
        .takeWhile(line -> !line.startsWith("  note: "))
        .filter(line -> !line.startsWith("  cast: "))
        .toList();
  }

  /** Whether either output goes on where the other stops. */
  public boolean couldPrintAs(Run other) {
    return output.startsWith(other.output) || other.output.startsWith(output);
  }

  /** All that goes to standard error: the excerpt follows the first line. */
  private String wholeMessage() {
    int second = message.indexOf('\n') + 1;
    return message.substring(0, second) + excerpt + message.substring(second);
  }

  /** The cause of a run-time error, without its position. */
  public String cause() {
    return message.substring(Math.max(0, message.indexOf(ERROR)));
  }

  /** Indented lines that show the ending, and the output from where the other's differs. */
  public String describeBeside(Run other) {
    return describeOutput(output, other.output) + describeEnding();
  }

  /** Why the run of this program was cut short, without the program's name. */
  public String reason(Subject program) {
    return message.strip().replace(program.name() + ": ", "");
  }

  /** Indented lines that show one output from where another differs. */
  public static String describeOutput(String output, String other) {
    // Only a line feed ends a line, so that a difference in the ends of lines shows.
    List<String> lines =
        List.of(output.split("(?<=\n)", -1)).stream().filter(line -> !line.isEmpty()).toList();
    List<String> others = List.of(other.split("(?<=\n)", -1));
    int same = 0;
    while (same < Math.min(lines.size(), others.size())
        && lines.get(same).equals(others.get(same))) {
      same++;
    }
    StringBuilder text = new StringBuilder();
    for (int i = same; i < Math.min(lines.size(), same + LINES_SHOWN); i++) {
      String line = lines.get(i);
      String partner = i < others.size() ? others.get(i) : "";
      String shown =
          fromDifference(line.replace("\n", ""), partner)
              + (partner.equals(line + "\n") ? " (and no newline)" : "");
      text.append("    output line ").append(i + 1).append(": ").append(shown).append('\n');
    }
    return text.toString();
  }

  public String describeEnding() {
    String end = ending == Ending.VALUE ? "finished" : wholeMessage();
    return end.lines()
        .map(line -> "    " + Text.printable(line) + "\n")
        .collect(Collectors.joining());
  }

  private static String fromDifference(String line, String other) {
    int same = 0;
    while (same < Math.min(line.length(), other.length())
        && line.charAt(same) == other.charAt(same)) {
      same++;
    }
    int start = same < COLUMNS_SHOWN ? 0 : same - COLUMNS_SHOWN / 2;
    int end = Math.min(line.length(), start + COLUMNS_SHOWN);
    return (start > 0 ? "..." : "")
        + Text.printable(line.substring(start, end))
        + (end < line.length() ? "..." : "");
  }

  private record FromOutcome(Engine engine, String output) implements Outcome.Visitor<Run> {
    @Override
    public Run visit(Outcome.Finished finished) {
      return ended(Ending.VALUE, finished, "");
    }

    @Override
    public Run visit(Outcome.Blame blame) {
      return ended(Ending.BLAME, blame, blame.place().excerpt());
    }

    @Override
    public Run visit(Outcome.RuntimeError error) {
      return ended(Ending.RUNTIME_ERROR, error, error.place().excerpt());
    }

    @Override
    public Run visit(Outcome.OutputClosed closed) {
      return ended(Ending.INCONCLUSIVE, closed, "");
    }

    @Override
    public Run visit(Outcome.OutputFailed failure) {
      return ended(Ending.INCONCLUSIVE, failure, "");
    }

    @Override
    public Run visit(Outcome.Exhausted exhausted) {
      return ended(Ending.INCONCLUSIVE, exhausted, "");
    }

    private Run ended(Ending ending, Outcome outcome, String excerpt) {
      return new Run(engine, ending, output, outcome.message().replace(excerpt, ""), excerpt);
    }
  }
}
