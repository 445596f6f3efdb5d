package gtlc.lab.report;

import gtlc.castinsert.term.Strategy;
import gtlc.frontend.type.Type;
import gtlc.lab.profile.HotCast;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The table of {@code gtlc profile}, with the columns that show a strategy's own work. */
public final class ProfileReport {
  private record Column(String heading, ToLongFunction<HotCast> figure, LongBinaryOperator total) {
    Column(String heading, ToLongFunction<HotCast> count) {
      this(heading, count, Long::sum);
    }
  }

  private ProfileReport() {}

  /** The counts at each position, and their totals. */
  public static String of(List<HotCast> casts, String main, Strategy strategy) {
    if (casts.isEmpty()) {
      return "No cast did any work in this run.\n";
    }
    List<Column> columns = columns(casts, strategy);
    List<List<String>> rows = new ArrayList<>();
    for (HotCast cast : casts) {
      rows.add(
          row(
              cast.position(main),
              columns,
              column -> Figures.count(column.figure().applyAsLong(cast)),
              cast.text()));
    }
    rows.add(
        row(
            "Total",
            columns,
            column ->
                Figures.count(casts.stream().mapToLong(column.figure()).reduce(0, column.total())),
            ""));
    return new Table(
            row("Position", columns, Column::heading, "Source"),
            rows,
            Set.of(0, columns.size() + 1))
        .text();
  }

  private static List<Column> columns(List<HotCast> casts, Strategy strategy) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("Injections", HotCast::injections));
    columns.add(
        new Column(strategy.checksGroundTypes() ? "Checks" : "Projections", HotCast::projections));
    if (!strategy.erasesTypes() || casts.stream().anyMatch(cast -> cast.wrappers() > 0)) {
      columns.add(new Column("Wrappers", HotCast::wrappers));
      columns.add(new Column("Wrapper calls", HotCast::wrapperCalls));
    }
    if (!strategy.mergesCasts()) {
      columns.add(new Column("Wrapper depth", cast -> orZero(cast.deepestWrapper()), Math::max));
    }
    if (strategy.tightens(Type.Store.Kind.REF)
        || casts.stream().anyMatch(cast -> orZero(cast.tightenings()) > 0)) {
      columns.add(new Column("Tightenings", cast -> orZero(cast.tightenings())));
    }
    return columns;
  }

  private static long orZero(@Nullable Long figure) {
    return figure == null ? 0 : figure;
  }

  private static List<String> row(
      String first, List<Column> columns, Function<Column, String> cell, String last) {
    List<String> row = new ArrayList<>(List.of(first));
    columns.forEach(column -> row.add(cell.apply(column)));
    row.add(last);
    return row;
  }
}
