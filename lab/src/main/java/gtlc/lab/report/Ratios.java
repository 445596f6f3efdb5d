package gtlc.lab.report;

import gtlc.lab.results.Design.Baseline;
import gtlc.lab.results.Quantity;
import gtlc.lab.results.Series;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.results.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The ratios of the main strategy at one level, by program and then over groups of them. */
final class Ratios {
  static final String NOTED = "†";

  private record Column(String title, Function<Summary, Quantity> figure) {
    static Column bare(String title, ToDoubleFunction<Summary> figure) {
      return new Column(title, each -> Quantity.bare(figure.applyAsDouble(each)));
    }
  }

  private final List<Summary> programs;
  private final boolean optimized;
  private final List<Column> columns = new ArrayList<>();
  private final List<List<Cell>> rows = new ArrayList<>();

  private Ratios(List<Summary> programs, boolean optimized) {
    this.programs = programs;
    this.optimized = optimized;
  }

  /** One for each level of each suite. */
  static List<Sheet> of(List<Summary> programs) {
    List<Sheet> all = new ArrayList<>();
    for (List<Summary> suite : Tables.suites(programs)) {
      for (Series series : Series.in(suite)) {
        if (series.strategy() == suite.get(0).design().mainStrategy()) {
          all.add(new Ratios(suite, series.optimized()).sheet());
        }
      }
    }
    return all;
  }

  private Sheet sheet() {
    addColumns();
    for (Summary each : programs) {
      String mark = each.program().note() == null ? "" : " " + NOTED;
      addRow(each.program().name() + mark, List.of(each), only -> Cell.ratio(only.get(0).value()));
    }
    List<Summary> counted = Tables.withLattice(programs);
    if (counted.size() > 1) {
      addGroups(counted);
    }
    List<String> header = new ArrayList<>(List.of("Program"));
    columns.forEach(column -> header.add(column.title()));
    String name =
        "ratios" + (Tables.isHeldOut(programs) ? "-held-out" : "") + (optimized ? "" : "-O0");
    return new Sheet(name, "Ratios", Captions.ratios(programs, optimized), new Table(header, rows));
  }

  private void addGroups(List<Summary> all) {
    addRow(Captions.mean(all), all, Cell::mean);
    List<Summary> plain = those(all, each -> each.program().note() == null);
    if (plain.size() > 1 && plain.size() < all.size()) {
      addRow("Of the " + plain.size() + " without " + NOTED, plain, Cell::mean);
    }
    List<Summary> floats = those(all, each -> each.program().floats());
    List<Summary> rest = those(all, each -> !each.program().floats());
    boolean hasBoth = !floats.isEmpty() && !rest.isEmpty();
    if (hasBoth) {
      addRow("Of the " + floats.size() + " on floats", floats, Cell::mean);
      addRow("Of the " + rest.size() + " not on floats", rest, Cell::mean);
    }
    addRow("Largest", all, Cell::largest);
    if (hasBoth) {
      addRow("Largest not on floats", rest, Cell::largest);
    }
  }

  private void addRow(String title, List<Summary> some, Function<List<Quantity>, Cell> summary) {
    List<Cell> row = new ArrayList<>(List.of(Cell.words(title)));
    columns.forEach(column -> row.add(summary.apply(some.stream().map(column.figure()).toList())));
    rows.add(row);
  }

  private void addColumns() {
    List<Kind> peers = Tables.peers(programs);
    if (peers.contains(Kind.JAVA)) {
      addOverPeer("Typed/Java", LatticeFigure.TYPED, Kind.JAVA);
      columns.add(
          Column.bare("Memory/Java", each -> each.typedMemory(optimized) / each.memory(Kind.JAVA)));
    }
    if (!optimized || programs.get(0).design().baseline() != Baseline.TYPED) {
      add(LatticeFigure.TYPED);
    }
    if (Tables.hasLooser(programs)) {
      Stream.of(LatticeFigure.UNTYPED, LatticeFigure.MEAN, LatticeFigure.WORST).forEach(this::add);
      columns.add(
          Column.bare(
              "Worst memory",
              each ->
                  each.program().hasLattice()
                      ? each.overheads(optimized).worstMemory()
                      : Double.NaN));
      if (peers.contains(Kind.CHEZ)) {
        addOverPeer("Untyped/Chez", LatticeFigure.UNTYPED, Kind.CHEZ);
      }
    }
    if (optimized
        && peers.contains(Kind.CHEZ)
        && !Tables.timed(programs, Kind.EXECUTABLE).isEmpty()) {
      columns.add(
          new Column(
              "Executable/Chez", each -> each.ratio(Kind.EXECUTABLE).over(each.ratio(Kind.CHEZ))));
      columns.add(
          Column.bare(
              "Its memory/Chez", each -> each.memory(Kind.EXECUTABLE) / each.memory(Kind.CHEZ)));
    }
    if (peers.contains(Kind.GRIFT)) {
      addOverPeer("Typed/Grift", LatticeFigure.TYPED, Kind.GRIFT);
    }
    if (!Tables.timed(programs, Kind.GRIFT_UNTYPED).isEmpty()) {
      addOverPeer("Untyped/Grift", LatticeFigure.UNTYPED, Kind.GRIFT_UNTYPED);
    }
    if (!Tables.timed(programs, Kind.GRIFT_MIXED).isEmpty()) {
      columns.add(
          new Column(
              "Mixed/Grift",
              each -> each.overheads(optimized).mixedOver(each.overheads(Series.GRIFT))));
    }
  }

  private void add(LatticeFigure figure) {
    columns.add(new Column(figure.title(), each -> figure.of(each.overheads(optimized))));
  }

  private void addOverPeer(String title, LatticeFigure figure, Kind peer) {
    columns.add(
        new Column(title, each -> figure.of(each.overheads(optimized)).over(each.ratio(peer))));
  }

  private static List<Summary> those(List<Summary> programs, Predicate<Summary> wanted) {
    return programs.stream().filter(wanted).toList();
  }
}
