package gtlc.lab.report;

import gtlc.castinsert.term.Strategy;
import gtlc.frontend.type.Type;
import gtlc.lab.profile.HotCast;
import gtlc.lab.results.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a profile, with the columns that show a strategy's own work. */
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
    List<List<Cell>> rows = new ArrayList<>();
    casts.forEach(cast -> rows.add(row(cast.position(main), columns, List.of(cast), cast.text())));
    rows.add(row("Total", columns, casts, ""));
    return new Table(header(columns, "Source"), rows).text();
  }

  /** Each cast's own expression and its two types. Older results have only its line. */
  static Table withTypes(List<HotCast> casts, String main, Strategy strategy) {
    List<Column> columns = columns(casts, strategy);
    List<List<Cell>> rows = new ArrayList<>();
    for (HotCast cast : casts) {
      rows.add(
          row(
              cast.position(main),
              columns,
              List.of(cast),
              Objects.requireNonNullElse(cast.expression(), cast.text()),
              Objects.requireNonNullElse(cast.from(), Figures.MISSING),
              Objects.requireNonNullElse(cast.to(), Figures.MISSING)));
    }
    return new Table(header(columns, "Expression", "From", "To"), rows);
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

  private static List<String> header(List<Column> columns, String... last) {
    List<String> header = new ArrayList<>(List.of("Position"));
    columns.forEach(column -> header.add(column.heading()));
    header.addAll(List.of(last));
    return header;
  }

  private static List<Cell> row(
      String first, List<Column> columns, List<HotCast> casts, String... last) {
    List<Cell> row = new ArrayList<>(List.of(Cell.words(first)));
    for (Column column : columns) {
      row.add(Cell.count(casts.stream().mapToLong(column.figure()).reduce(0, column.total())));
    }
    Stream.of(last).map(Cell::words).forEach(row::add);
    return row;
  }
}
