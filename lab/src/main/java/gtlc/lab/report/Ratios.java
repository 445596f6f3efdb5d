package gtlc.lab.report;

import gtlc.lab.results.Statistics;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.results.Summary;
import gtlc.lab.results.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The ratios of some programs at one level, by program and then over groups of them. */
record Ratios(String caption, Table table) {
  static final String NOTED = "†";

  private record Column(String title, ToDoubleFunction<Summary> figure) {
    DoubleStream known(List<Summary> programs) {
      return programs.stream().mapToDouble(figure).filter(Double::isFinite);
    }
  }

  /** One for each level. Held-out programs have their own, and enter no mean of the others. */
  static List<Ratios> of(List<Summary> programs) {
    List<Ratios> all = new ArrayList<>();
    for (boolean heldOut : List.of(false, true)) {
      List<Summary> part = those(programs, each -> each.program().heldOut() == heldOut);
      for (boolean optimized : Tables.levels(part)) {
        all.add(new Ratios(Captions.ratios(optimized, heldOut), table(part, optimized)));
      }
    }
    return all;
  }

  private static Table table(List<Summary> programs, boolean optimized) {
    List<Column> columns = columns(programs, optimized);
    List<String> header = new ArrayList<>(List.of("Program"));
    columns.forEach(column -> header.add(column.title()));
    List<List<String>> rows = new ArrayList<>();
    for (Summary each : programs) {
      String mark = each.program().note() == null ? "" : " " + NOTED;
      rows.add(means(each.program().name() + mark, List.of(each), columns));
    }
    if (programs.size() > 1) {
      rows.addAll(groups(programs, columns));
    }
    return new Table(header, rows, Set.of(0));
  }

  private static List<List<String>> groups(List<Summary> programs, List<Column> columns) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(means("Geometric mean of " + programs.size(), programs, columns));
    List<Summary> plain = those(programs, each -> each.program().note() == null);
    if (plain.size() > 1 && plain.size() < programs.size()) {
      rows.add(means("Of the " + plain.size() + " without " + NOTED, plain, columns));
    }
    List<Summary> floats = those(programs, each -> each.program().floats());
    List<Summary> rest = those(programs, each -> !each.program().floats());
    boolean hasBoth = !floats.isEmpty() && !rest.isEmpty();
    if (hasBoth) {
      rows.add(means("Of the " + floats.size() + " on floats", floats, columns));
      rows.add(means("Of the " + rest.size() + " not on floats", rest, columns));
    }
    rows.add(largest("Largest", programs, columns));
    if (hasBoth) {
      rows.add(largest("Largest not on floats", rest, columns));
    }
    return rows;
  }

  private static List<Column> columns(List<Summary> programs, boolean optimized) {
    List<Kind> peers = Tables.peers(programs);
    List<Column> columns = new ArrayList<>();
    if (peers.contains(Kind.JAVA)) {
      columns.add(
          new Column("Typed/Java", each -> each.overPeer(Kind.TYPED, optimized, Kind.JAVA)));
      columns.add(new Column("Memory/Java", each -> each.memoryOverPeer(optimized, Kind.JAVA)));
    }
    if (!optimized) {
      columns.add(new Column("Typed", each -> each.overheads(false).of(Kind.TYPED)));
    }
    if (Tables.hasLooser(programs)) {
      columns.add(new Column("Untyped", each -> each.overheads(optimized).of(Kind.UNTYPED)));
      columns.add(new Column("Mixed mean", each -> each.overheads(optimized).mean().value()));
      columns.add(new Column("Worst", each -> each.overheads(optimized).worst().value()));
      columns.add(new Column("Worst memory", each -> each.overheads(optimized).worstMemory()));
      if (peers.contains(Kind.CHEZ)) {
        columns.add(
            new Column("Untyped/Chez", each -> each.overPeer(Kind.UNTYPED, optimized, Kind.CHEZ)));
      }
    }
    if (optimized
        && peers.contains(Kind.CHEZ)
        && !Tables.timed(programs, Kind.EXECUTABLE).isEmpty()) {
      columns.add(
          new Column(
              "Executable/Chez", each -> each.executableOverPeer(Kind.CHEZ, Timing::overhead)));
      columns.add(
          new Column(
              "Its memory/Chez",
              each -> each.executableOverPeer(Kind.CHEZ, Timing::memoryOverhead)));
    }
    if (peers.contains(Kind.GRIFT)) {
      columns.add(
          new Column("Typed/Grift", each -> each.overPeer(Kind.TYPED, optimized, Kind.GRIFT)));
    }
    return columns;
  }

  /** A mean that lacks the figures of some programs says how many it has. */
  private static List<String> means(String title, List<Summary> programs, List<Column> columns) {
    List<String> row = new ArrayList<>(List.of(title));
    for (Column column : columns) {
      double[] known = column.known(programs).toArray();
      boolean partial = known.length > 0 && known.length < programs.size();
      row.add(
          Figures.ratio(Statistics.geometricMean(known))
              + (partial ? " (of " + known.length + ")" : ""));
    }
    return row;
  }

  private static List<String> largest(String title, List<Summary> programs, List<Column> columns) {
    List<String> row = new ArrayList<>(List.of(title));
    for (Column column : columns) {
      row.add(Figures.ratio(column.known(programs).max().orElse(Double.NaN)));
    }
    return row;
  }

  private static List<Summary> those(List<Summary> programs, Predicate<Summary> wanted) {
    return programs.stream().filter(wanted).toList();
  }
}
