package gtlc.cli.program;

import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.ExitStatus;
import gtlc.driver.TypedTree;
import gtlc.frontend.diagnostic.Plural;
import gtlc.lab.lattice.Answers;
import gtlc.lab.report.Cell;
import gtlc.lab.report.Table;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The outcomes of one program under several strategies, and where they first part. Results print as
 * {@code Dynamic}, since two of the strategies know no other type.
 */
final class Comparison {
  private static final int LONGEST_LINE = 60;

  private record Run(Strategy strategy, List<String> lines, Outcome outcome) {}

  private final String file;
  private final List<Run> runs;

  private Comparison(String file, List<Run> runs) {
    this.file = file;
    this.runs = runs;
  }

  static Comparison run(
      TypedTree tree, List<Strategy> strategies, ReplayedInput input, long steps) {
    List<Run> runs = new ArrayList<>();
    for (Strategy strategy : strategies) {
      KeptOutput output = new KeptOutput();
      Outcome outcome =
          Answers.comparable(tree, strategy).interpret(input.fromStart(), output, steps);
      runs.add(new Run(strategy, Answers.withoutTimes(output.text()).lines().toList(), outcome));
    }
    return new Comparison(tree.source().name(), runs);
  }

  boolean isInconclusive() {
    return runs.stream().anyMatch(Comparison::isInconclusive);
  }

  private static boolean isInconclusive(Run run) {
    return run.outcome().exitStatus() == ExitStatus.INCONCLUSIVE;
  }

  String text() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Run run : runs) {
      List<String> lines = run.lines();
      rows.add(
          List.of(
              Cell.words(run.strategy().toString()),
              Cell.count(run.outcome().exitStatus()),
              Cell.count(lines.size()),
              Cell.words(lines.isEmpty() ? "" : shortened(lines.get(lines.size() - 1), 0)),
              Cell.words(ending(run))));
    }
    return new Table(List.of("Strategy", "Status", "Lines", "Last line", "Outcome"), rows).text()
        + "\n"
        + parting();
  }

  /** The first line of the message, without the name of the main file. */
  private String ending(Run run) {
    String line = run.outcome().withoutWarning().message().lines().findFirst().orElse("finished");
    String prefix = Text.printable(file) + ":";
    return line.startsWith(prefix) ? line.substring(prefix.length()).strip() : line;
  }

  /** A run that gave up parts from no other, so those are left out. */
  private String parting() {
    List<Run> ended = runs.stream().filter(run -> !isInconclusive(run)).toList();
    if (ended.size() < 2) {
      return "Too few of them ended to be compared. --max-steps N allows more steps.\n";
    }
    int shared = 0;
    while (agreeOn(ended, shared)) {
      shared++;
    }
    Map<String, List<Run>> ways = new LinkedHashMap<>();
    for (Run run : ended) {
      String next = shared < run.lines().size() ? "prints " + run.lines().get(shared) : ending(run);
      ways.computeIfAbsent(next, first -> new ArrayList<>()).add(run);
    }
    if (ways.size() == 1) {
      return (ended.size() < runs.size() ? "Those that ended" : "They all")
          + " agree, on the output and on the outcome.\n";
    }
    List<List<String>> rows = new ArrayList<>();
    for (List<Run> alike : ways.values()) {
      String names =
          alike.stream().map(run -> run.strategy().toString()).collect(Collectors.joining(", "));
      Run run = alike.get(0);
      rows.add(
          List.of(
              "  " + names,
              shared < run.lines().size()
                  ? "prints " + shortened(run.lines().get(shared), sharedColumns(ended, shared))
                  : ending(run)));
    }
    return "They first part "
        + (shared == 0
            ? "before any line of output"
            : "after " + Plural.of(shared, "line") + " of output")
        + ":\n"
        + new Table(
                rows.get(0),
                rows.stream().skip(1).map(row -> row.stream().map(Cell::words).toList()).toList())
            .text();
  }

  private static boolean agreeOn(List<Run> runs, int line) {
    return runs.stream()
        .allMatch(
            run ->
                line < run.lines().size()
                    && run.lines().get(line).equals(runs.get(0).lines().get(line)));
  }

  /** How far those that print this line agree on it. */
  private static int sharedColumns(List<Run> runs, int line) {
    List<char[]> texts =
        runs.stream()
            .filter(run -> line < run.lines().size())
            .map(run -> run.lines().get(line).toCharArray())
            .toList();
    return texts.stream()
        .mapToInt(text -> Arrays.mismatch(text, texts.get(0)))
        .filter(column -> column >= 0)
        .min()
        .orElse(0);
  }

  /** A stretch of the line that has the given column in it. */
  private static String shortened(String line, int column) {
    int[] characters = line.codePoints().toArray();
    int start = Math.max(0, line.codePointCount(0, column) - LONGEST_LINE / 2);
    int count = Math.min(LONGEST_LINE, characters.length - start);
    return Text.printable(
        (start > 0 ? "..." : "")
            + new String(characters, start, count)
            + (start + count < characters.length ? "..." : ""));
  }
}
