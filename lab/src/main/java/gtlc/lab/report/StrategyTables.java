package gtlc.lab.report;

import gtlc.lab.results.Figures;
import gtlc.lab.results.Overheads;
import gtlc.lab.results.Series;
import gtlc.lab.results.Summary;
import java.util.ArrayList;
import java.util.List;

/** The strategies side by side, over all programs. */
final class StrategyTables {
  private static final double LIMIT = 2;

  private StrategyTables() {}

  /** One for each suite, if there are strategies to compare. */
  static List<Sheet> of(List<Summary> programs) {
    return Tables.suites(Tables.withLattice(programs)).stream()
        .filter(
            suite -> suite.get(0).design().strategies().size() > 1 && !Series.in(suite).isEmpty())
        .map(StrategyTables::sheet)
        .toList();
  }

  private static Sheet sheet(List<Summary> suite) {
    List<String> header = new ArrayList<>(List.of("Casts", "Level"));
    header.addAll(LatticeFigure.titles());
    header.addAll(List.of("Largest", "≤2×", "No figure"));
    List<List<Cell>> rows = Series.in(suite).stream().map(series -> row(suite, series)).toList();
    return new Sheet(
        "strategies" + (Tables.isHeldOut(suite) ? "-held-out" : ""),
        "Strategies",
        Captions.strategies(suite),
        new Table(header, rows));
  }

  private static List<Cell> row(List<Summary> suite, Series series) {
    List<Overheads> all = suite.stream().map(each -> each.overheads(series)).toList();
    List<Cell> row =
        new ArrayList<>(List.of(Cell.words(series.casts()), Cell.words(series.level())));
    for (LatticeFigure figure : LatticeFigure.values()) {
      row.add(Cell.mean(all.stream().map(figure::of).toList()));
    }
    row.add(Cell.largest(all.stream().map(Overheads::worst).toList()));
    double share = Overheads.deliverable(all, LIMIT);
    row.add(Cell.number(Figures.percent(share), share));
    row.add(
        Cell.count(
            all.stream().mapToInt(each -> each.timings().size() - each.measured().size()).sum()));
    return row;
  }
}
