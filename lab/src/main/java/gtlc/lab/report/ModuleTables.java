package gtlc.lab.report;

import gtlc.lab.results.Design;
import gtlc.lab.results.Figures;
import gtlc.lab.results.Migration;
import gtlc.lab.results.Quantity;
import gtlc.lab.results.Series;
import gtlc.lab.results.Summary;
import gtlc.lab.results.Timing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which boundary of a program is to blame, and in which order to type its modules. */
final class ModuleTables {
  private ModuleTables() {}

  /** None unless the lattices are of modules. */
  static List<Sheet> of(List<Summary> programs) {
    Design design = programs.get(0).design();
    List<List<Cell>> boundaries = new ArrayList<>();
    List<List<Cell>> orders = new ArrayList<>();
    for (Summary each : Tables.withLattice(programs)) {
      for (Series series : Series.in(List.of(each))) {
        List<Cell> start = Tables.start(Tables.name(each), series, design);
        each.migration(series)
            .ifPresent(
                migration -> {
                  migration.costs().forEach(cost -> boundaries.add(join(start, boundary(cost))));
                  orders.add(join(start, order(migration)));
                });
      }
    }
    return Stream.of(
            new Sheet(
                "boundaries",
                "Boundaries",
                Captions.BOUNDARIES,
                new Table(
                    Tables.header(
                        design, "Importer", "Imported", "Cost", "Importer typed", "Imported typed"),
                    boundaries)),
            new Sheet(
                "orders",
                "Order of typing",
                Captions.ORDERS,
                new Table(Tables.header(design, "Worst step", "Order"), orders)))
        .filter(sheet -> !sheet.table().rows().isEmpty())
        .toList();
  }

  private static List<Cell> boundary(Migration.Cost cost) {
    return List.of(
        Cell.words(cost.boundary().importer()),
        Cell.words(cost.boundary().imported()),
        Cell.ratio(cost.cost()),
        Cell.ratio(cost.importerTyped()),
        Cell.ratio(cost.importTyped()));
  }

  private static List<Cell> order(Migration migration) {
    List<Migration.Step> steps = migration.bestOrder();
    String none =
        "none has a figure at every step"
            + (migration.overheads().sampled() ? ": time more configurations" : "");
    Quantity worst =
        steps.stream()
            .map(Migration.Step::reached)
            .max(Comparator.comparingDouble(Timing::overhead))
            .map(Timing::ratio)
            .orElse(Quantity.NONE);
    String order =
        steps.stream()
            .map(step -> step.module() + " (" + Figures.ratio(step.reached().overhead()) + ")")
            .collect(Collectors.joining(", "));
    return List.of(Cell.ratio(worst), Cell.words(steps.isEmpty() ? none : order));
  }

  private static List<Cell> join(List<Cell> start, List<Cell> rest) {
    return Stream.concat(start.stream(), rest.stream()).toList();
  }
}
