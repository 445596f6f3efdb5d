package gtlc.lab.report;

import gtlc.lab.profile.HotCast;
import gtlc.lab.results.Overheads;
import gtlc.lab.results.Statistics;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.results.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The tables that the terminal, the page and the documentation share. */
final class Tables {
  static final String NOTED = "†";

  private record Column(String title, ToDoubleFunction<Summary> figure) {
    DoubleStream known(List<Summary> programs) {
      return programs.stream().mapToDouble(figure).filter(Double::isFinite);
    }
  }

  private Tables() {}

  /** Whole-process times, with start-up taken apart. */
  static Table times(List<Summary> programs) {
    List<String> header =
        new ArrayList<>(List.of("Program", "Typed s", "Start-up s", "Own s", "Typed MiB"));
    List<Kind> timed = new ArrayList<>(List.of(Kind.UNTYPED));
    timed.addAll(peers(programs));
    timed.forEach(kind -> header.add((kind == Kind.UNTYPED ? "Untyped" : kind.label()) + " s"));
    List<List<String>> rows = new ArrayList<>();
    for (Summary each : programs) {
      double typed = each.seconds(Kind.TYPED);
      double startup = each.seconds(Kind.STARTUP);
      List<String> row = new ArrayList<>(List.of(each.program().name()));
      row.add(Figures.seconds(typed));
      row.add(Figures.seconds(startup));
      row.add(Figures.seconds(Math.max(0, typed - startup)));
      row.add(
          each.find(Kind.TYPED)
              .map(timing -> Figures.mebibytes(timing.subject().peakKib()))
              .orElse(Figures.MISSING));
      timed.forEach(kind -> row.add(Figures.seconds(each.seconds(kind))));
      rows.add(row);
    }
    return new Table(header, rows, Set.of(0));
  }

  /** Overheads and deliverable shares, with their intervals. */
  static Table overheads(List<Summary> programs) {
    List<List<String>> rows = new ArrayList<>();
    for (Summary each : programs) {
      for (boolean optimized : levels(List.of(each))) {
        Overheads level = each.overheads(optimized);
        rows.add(
            List.of(
                each.program().name(),
                Figures.level(optimized),
                Figures.count(level.timings().size()),
                Figures.ratio(level.of(Kind.TYPED)),
                Figures.ratio(level.of(Kind.UNTYPED)),
                Figures.ratio(level.mean()),
                Figures.ratio(level.worst()),
                Figures.percent(level.deliverable(1.1)),
                Figures.percent(level.deliverable(2)),
                Figures.percent(level.deliverable(10))));
      }
    }
    return new Table(
        List.of(
            "Program",
            "Level",
            "N",
            "Typed",
            "Untyped",
            "Mixed mean",
            "Worst",
            "≤1.1×",
            "≤2×",
            "≤10×"),
        rows,
        Set.of(0, 1));
  }

  /** The ratios at one level, by program and then as geometric means. */
  static Table ratios(List<Summary> programs, boolean optimized) {
    List<Column> columns = columns(peers(programs), optimized);
    List<String> header = new ArrayList<>(List.of("Program"));
    columns.forEach(column -> header.add(column.title()));
    List<List<String>> rows = new ArrayList<>();
    for (Summary each : programs) {
      String mark = each.program().note() == null ? "" : " " + NOTED;
      rows.add(means(each.program().name() + mark, List.of(each), columns));
    }
    if (programs.size() > 1) {
      rows.add(means("Geometric mean of " + programs.size(), programs, columns));
    }
    List<Summary> plain = programs.stream().filter(each -> each.program().note() == null).toList();
    if (plain.size() > 1 && plain.size() < programs.size()) {
      rows.add(means("Of the " + plain.size() + " without " + NOTED, plain, columns));
    }
    if (programs.size() > 1) {
      List<String> largest = new ArrayList<>(List.of("Largest"));
      for (Column column : columns) {
        largest.add(Figures.ratio(column.known(programs).max().orElse(Double.NaN)));
      }
      rows.add(largest);
    }
    return new Table(header, rows, Set.of(0));
  }

  private static List<Column> columns(List<Kind> peers, boolean optimized) {
    List<Column> columns = new ArrayList<>();
    if (peers.contains(Kind.JAVA)) {
      columns.add(
          new Column("Typed/Java", each -> each.overPeer(Kind.TYPED, optimized, Kind.JAVA)));
      columns.add(new Column("Memory/Java", each -> each.memoryOverPeer(optimized, Kind.JAVA)));
    }
    if (!optimized) {
      columns.add(new Column("Typed", each -> each.overheads(false).of(Kind.TYPED)));
    }
    columns.add(new Column("Untyped", each -> each.overheads(optimized).of(Kind.UNTYPED)));
    columns.add(new Column("Mixed mean", each -> each.overheads(optimized).mean().value()));
    columns.add(new Column("Worst", each -> each.overheads(optimized).worst().value()));
    columns.add(new Column("Worst memory", each -> each.overheads(optimized).worstMemory()));
    if (peers.contains(Kind.CHEZ)) {
      columns.add(
          new Column("Untyped/Chez", each -> each.overPeer(Kind.UNTYPED, optimized, Kind.CHEZ)));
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

  static Table casts(List<HotCast> casts) {
    return new Table(
        List.of("Position", "Injections", "Projections", "Wrappers", "Wrapper calls", "Source"),
        casts.stream()
            .map(
                cast ->
                    List.of(
                        cast.line() + ":" + cast.column(),
                        Figures.count(cast.injections()),
                        Figures.count(cast.projections()),
                        Figures.count(cast.wrappers()),
                        Figures.count(cast.wrapperCalls()),
                        cast.text()))
            .toList(),
        Set.of(0, 5));
  }

  static List<Kind> peers(List<Summary> programs) {
    return List.of(Kind.JAVA, Kind.CHEZ, Kind.GRIFT).stream()
        .filter(peer -> programs.stream().anyMatch(each -> each.find(peer).isPresent()))
        .toList();
  }

  /** Whether optimised, for each level that has been run. */
  static List<Boolean> levels(List<Summary> programs) {
    return List.of(true, false).stream()
        .filter(
            level -> programs.stream().anyMatch(each -> !each.overheads(level).timings().isEmpty()))
        .toList();
  }
}
