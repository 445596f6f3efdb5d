package gtlc.lab.report;

import gtlc.lab.results.BenchFailure;
import gtlc.lab.results.Change;
import gtlc.lab.results.Figures;
import gtlc.lab.results.Quantity;
import gtlc.lab.results.Results;
import gtlc.lab.results.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report on two saved results: each time of the newer over that of the older. */
public final class Comparison {
  private static final String CAPTION =
      "New time over old, so below 1 is faster. Times are medians, and geometric means of those where N is more than 1. Brackets hold 95% intervals.";

  private final Sheet sheet;
  private final List<String> remarks = new ArrayList<>();

  public Comparison(Results older, Results newer) {
    remarks.add("Old: " + Captions.conditions(older));
    remarks.add("New: " + Captions.conditions(newer));
    if (!Set.copyOf(older.machines()).equals(Set.copyOf(newer.machines()))) {
      remarks.add("The machines or their JVMs differ.");
    }
    if (!older.settings().jvmOptions().equals(newer.settings().jvmOptions())) {
      remarks.add("The JVM options differ.");
    }
    Map<String, Summary> olds = new LinkedHashMap<>();
    older.summaries().forEach(each -> olds.put(each.program().name(), each));
    List<Change> changes = new ArrayList<>();
    List<Change> counted = new ArrayList<>();
    for (Summary now : newer.summaries()) {
      Summary then = olds.remove(now.program().name());
      if (then == null) {
        remarks.add(now.program().name() + " is only in the new results.");
      } else {
        List<Change> found = Change.between(then, now);
        changes.addAll(found);
        counted.addAll(remarkOn(then, now, found) ? found : List.of());
      }
    }
    olds.keySet().forEach(name -> remarks.add(name + " is only in the old results."));
    if (changes.isEmpty()) {
      throw new BenchFailure(
          "cannot compare these results: nothing was timed in both. Programs are matched by name");
    }
    List<List<Cell>> rows =
        Stream.concat(changes.stream().map(Comparison::row), means(counted)).toList();
    sheet =
        new Sheet(
            "comparison",
            "Comparison",
            CAPTION,
            new Table(List.of("Program", "Subject", "N", "Old s", "New s", "New/old"), rows));
  }

  /** Tells whether the program did the same work both times, as far as is known. */
  private boolean remarkOn(Summary then, Summary now, List<Change> changes) {
    String name = now.program().name();
    if (!then.program().source().equals(now.program().source())) {
      remarks.add(name + ": the source differs.");
    }
    int shared = changes.stream().mapToInt(Change::count).sum();
    long unmatched =
        Stream.of(then, now)
                .flatMap(each -> each.timings().stream())
                .filter(each -> each.subject().isMeasured())
                .count()
            - 2L * shared;
    if (unmatched > 0) {
      remarks.add(
          name
              + ": left out "
              + Figures.count(unmatched, "subject")
              + " with a figure on one side only.");
    }
    String before = then.program().input();
    String after = now.program().input();
    if (before != null && after != null && !before.equals(after)) {
      remarks.add(name + ": the input differs, so it enters no mean.");
      return false;
    }
    return true;
  }

  private static List<Cell> row(Change change) {
    return List.of(
        Cell.words(change.program()),
        Cell.words(change.subjects()),
        Cell.count(change.count()),
        Cell.seconds(change.before().value()),
        Cell.seconds(change.after().value()),
        Cell.ratio(change.ratio()));
  }

  private static Stream<List<Cell>> means(List<Change> changes) {
    return changes.stream()
        .collect(Collectors.groupingBy(Change::subjects, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(group -> group.size() > 1)
        .map(
            group ->
                row(
                    new Change(
                        Captions.mean(group),
                        group.get(0).subjects(),
                        group.stream().mapToInt(Change::count).sum(),
                        Quantity.mean(group.stream().map(Change::before).toList()),
                        Quantity.mean(group.stream().map(Change::after).toList()))));
  }

  public String text() {
    return sheet.text() + "\n" + TextReport.lines(remarks);
  }

  /** Writes comparison.csv and comparison.tex. */
  public void save(Path directory) throws IOException {
    sheet.save(Files.createDirectories(directory), remarks);
  }
}
