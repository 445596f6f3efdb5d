package gtlc.lab.report;

import gtlc.lab.results.Design;
import gtlc.lab.results.Design.Baseline;
import gtlc.lab.results.Figures;
import gtlc.lab.results.Overheads;
import gtlc.lab.results.Quantity;
import gtlc.lab.results.Series;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.results.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The tables with a row for each program, and what other tables have in common with them. */
final class Tables {
  static final String OVERHEADS = "overheads";

  private Tables() {}

  /** Whole-process times, with start-up taken apart. */
  static Sheet times(List<Summary> programs) {
    List<String> header =
        new ArrayList<>(List.of("Program", "Typed s", "Start-up s", "Own s", "Typed MiB"));
    List<Kind> timed =
        timed(
            programs,
            Kind.UNTYPED,
            Kind.EXECUTABLE,
            Kind.JAVA,
            Kind.CHEZ,
            Kind.GRIFT,
            Kind.GRIFT_UNTYPED);
    timed.forEach(kind -> header.add(title(kind) + " s"));
    List<Kind> weighed =
        timed.contains(Kind.EXECUTABLE) ? timed(programs, Kind.EXECUTABLE, Kind.CHEZ) : List.of();
    weighed.forEach(kind -> header.add(title(kind) + " MiB"));
    Design design = programs.get(0).design();
    boolean isErased = design.baseline() == Baseline.ERASED;
    if (isErased) {
      header.add("Erased s");
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (Summary each : programs) {
      double typed = each.seconds(Kind.TYPED);
      double startup = each.seconds(Kind.STARTUP);
      List<Cell> row =
          new ArrayList<>(
              List.of(
                  name(each),
                  Cell.seconds(typed),
                  Cell.seconds(startup),
                  Cell.seconds(Math.max(0, typed - startup))));
      row.add(mebibytes(each, Kind.TYPED));
      timed.forEach(kind -> row.add(Cell.seconds(each.seconds(kind))));
      weighed.forEach(kind -> row.add(mebibytes(each, kind)));
      if (isErased) {
        row.add(Cell.seconds(each.shards().get(0).baseline().seconds()));
      }
      rows.add(row);
    }
    return new Sheet("times", "Times", Captions.times(design), new Table(header, rows));
  }

  private static String title(Kind kind) {
    return kind == Kind.UNTYPED ? "Untyped" : kind == Kind.EXECUTABLE ? "Executable" : kind.label();
  }

  private static Cell mebibytes(Summary program, Kind kind) {
    double mebibytes =
        program.find(kind).map(timing -> timing.subject().peakKib() / 1024).orElse(Double.NaN);
    return Cell.number(Figures.decimal(mebibytes, 0), mebibytes);
  }

  /** Overheads and deliverable shares, with their intervals. */
  static Sheet overheads(List<Summary> programs) {
    Design design = programs.get(0).design();
    List<List<Cell>> rows = new ArrayList<>();
    for (Summary each : programs) {
      for (Series series : Series.in(List.of(each))) {
        Overheads overheads = each.overheads(series);
        List<Cell> row = start(name(each), series, design);
        row.add(Cell.count(overheads.timings().size()));
        Arrays.stream(LatticeFigure.values())
            .forEach(figure -> row.add(Cell.ratio(figure.of(overheads))));
        // Its one configuration would make any program look wholly deliverable.
        DoubleStream.of(1.1, 2, 10)
            .forEach(
                limit ->
                    row.add(
                        each.program().hasLattice()
                            ? Cell.percent(overheads.deliverable(limit))
                            : Cell.ratio(Double.NaN)));
        rows.add(row);
      }
    }
    List<String> header = header(design, "N");
    header.addAll(LatticeFigure.titles());
    header.addAll(List.of("≤1.1×", "≤2×", "≤10×"));
    return new Sheet(OVERHEADS, "Overheads", Captions.overheads(design), new Table(header, rows));
  }

  /** The same ratios for what each run takes beyond an empty program. */
  static Sheet withoutStartup(List<Summary> programs) {
    Design design = programs.get(0).design();
    Map<String, BiFunction<Summary, Series, Quantity>> columns = new LinkedHashMap<>();
    for (LatticeFigure figure :
        hasLooser(programs) ? List.of(LatticeFigure.values()) : List.of(LatticeFigure.TYPED)) {
      columns.put(figure.title(), (each, series) -> figure.of(each.withoutStartup(series)));
    }
    if (peers(programs).contains(Kind.JAVA)) {
      columns.put(
          "Typed/Java",
          (each, series) ->
              each.withoutStartup(series)
                  .of(Kind.TYPED)
                  .over(each.withoutStartup().apply(each.ratio(Kind.JAVA))));
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (Summary each : programs) {
      for (Series series : ours(List.of(each))) {
        List<Cell> row = start(name(each), series, design);
        columns.values().forEach(column -> row.add(Cell.ratio(column.apply(each, series))));
        rows.add(row);
      }
    }
    for (List<Summary> suite : suites(withLattice(programs))) {
      for (Series series : suite.size() > 1 ? ours(suite) : List.<Series>of()) {
        List<Cell> row =
            start(
                Cell.words(Captions.mean(suite) + (isHeldOut(suite) ? " held out" : "")),
                series,
                design);
        columns
            .values()
            .forEach(
                column ->
                    row.add(
                        Cell.mean(
                            suite.stream().map(each -> column.apply(each, series)).toList())));
        rows.add(row);
      }
    }
    List<String> header = header(design, columns.keySet().toArray(String[]::new));
    return new Sheet(
        "without-startup",
        "Without start-up",
        Captions.withoutStartup(design),
        new Table(header, rows));
  }

  private static List<Series> ours(List<Summary> programs) {
    return Series.in(programs).stream().filter(series -> !series.equals(Series.GRIFT)).toList();
  }

  /** The titles of the columns that {@link #start} fills, and then the others. */
  static List<String> header(Design design, String... others) {
    List<String> header =
        new ArrayList<>(
            design.namesStrategies()
                ? List.of("Program", "Casts", "Level")
                : List.of("Program", "Level"));
    header.addAll(List.of(others));
    return header;
  }

  /** The start of a row for one series. */
  static List<Cell> start(Cell program, Series series, Design design) {
    List<Cell> row = new ArrayList<>(List.of(program));
    if (design.namesStrategies()) {
      row.add(Cell.words(series.casts()));
    }
    row.add(Cell.words(design.namesStrategies() ? series.level() : series.label(design)));
    return row;
  }

  static Cell name(Summary program) {
    return Cell.words(program.program().name());
  }

  /** Those that may enter a plot or a mean. */
  static List<Summary> withLattice(List<Summary> programs) {
    return programs.stream().filter(each -> each.program().hasLattice()).toList();
  }

  /** The held-out programs are a suite of their own, and enter no mean of the others. */
  static List<List<Summary>> suites(List<Summary> programs) {
    return Stream.of(false, true)
        .map(
            heldOut ->
                programs.stream().filter(each -> each.program().heldOut() == heldOut).toList())
        .filter(suite -> !suite.isEmpty())
        .toList();
  }

  static boolean isHeldOut(List<Summary> suite) {
    return suite.get(0).program().heldOut();
  }

  static List<Kind> peers(List<Summary> programs) {
    return timed(programs, Kind.JAVA, Kind.CHEZ, Kind.GRIFT);
  }

  /** Those of the kinds that some program has runs of. */
  static List<Kind> timed(List<Summary> programs, Kind... kinds) {
    return Stream.of(kinds)
        .filter(kind -> programs.stream().anyMatch(each -> each.find(kind).isPresent()))
        .toList();
  }

  /** Whether any configuration but the typed one is among the subjects. */
  static boolean hasLooser(List<Summary> programs) {
    return programs.stream()
        .flatMap(each -> each.timings().stream())
        .map(timing -> timing.subject().kind())
        .anyMatch(kind -> kind == Kind.UNTYPED || kind == Kind.MIXED);
  }
}
