package gtlc.lab.results;

import gtlc.lab.results.Measurement.Boundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** What a lattice of modules says about typing them one at a time. */
public record Migration(Measurement.Modules modules, Overheads overheads) {
  /**
   * What one import costs where it joins a typed and an untyped module.
   *
   * @param cost the mean overhead of those configurations, over that of the others
   * @param importerTyped the mean overhead where the importer is the typed one
   * @param importTyped the same where the imported module is
   */
  public record Cost(
      Boundary boundary, Quantity cost, Quantity importerTyped, Quantity importTyped) {}

  /** A module gets its types, which gives this configuration. */
  public record Step(String module, Timing reached) {}

  /**
   * The dearest first. Over a whole lattice both means hold each other boundary equally often, so
   * costs that multiply come apart exactly.
   */
  public List<Cost> costs() {
    return modules.boundaries().stream()
        .map(this::cost)
        .filter(each -> each.cost().isKnown())
        .sorted(Comparator.comparingDouble((Cost each) -> each.cost().value()).reversed())
        .toList();
  }

  private Cost cost(Boundary boundary) {
    Predicate<Subject> importer = subject -> modules.isTyped(boundary.importer(), subject);
    Predicate<Subject> imported = subject -> modules.isTyped(boundary.imported(), subject);
    Predicate<Subject> alike = subject -> importer.test(subject) == imported.test(subject);
    return new Cost(
        boundary,
        mean(alike.negate()).over(mean(alike)),
        mean(importer.and(imported.negate())),
        mean(imported.and(importer.negate())));
  }

  private Quantity mean(Predicate<Subject> wanted) {
    return Quantity.mean(
        overheads.measured().stream()
            .filter(each -> wanted.test(each.subject()))
            .map(Timing::ratio)
            .toList());
  }

  /**
   * The way from the untyped to the typed program whose worst step is cheapest. Among those it has
   * the cheapest second worst, and so on. It is empty if no way is measured at every step.
   */
  public List<Step> bestOrder() {
    int count = modules.names().size();
    Map<String, List<Step>> best = new HashMap<>(Map.of("0".repeat(count), List.of()));
    List<Timing> ascending =
        overheads.measured().stream()
            .sorted(Comparator.comparingDouble(each -> each.subject().shareKept()))
            .toList();
    for (Timing timing : ascending) {
      String kept = Objects.requireNonNull(timing.subject().kept());
      for (int last = kept.indexOf('1'); last >= 0; last = kept.indexOf('1', last + 1)) {
        List<Step> before = best.get(without(kept, last));
        if (before != null) {
          List<Step> way = new ArrayList<>(before);
          way.add(new Step(modules.names().get(last), timing));
          best.merge(kept, way, Migration::cheaper);
        }
      }
    }
    return best.getOrDefault("1".repeat(count), List.of());
  }

  /** The digits of the configuration that has one typed module fewer. */
  public static String without(String kept, int module) {
    return kept.substring(0, module) + '0' + kept.substring(module + 1);
  }

  private static List<Step> cheaper(List<Step> one, List<Step> other) {
    return Arrays.compare(worstFirst(one), worstFirst(other)) <= 0 ? one : other;
  }

  private static Double[] worstFirst(List<Step> way) {
    return way.stream()
        .map(step -> step.reached().overhead())
        .sorted(Comparator.reverseOrder())
        .toArray(Double[]::new);
  }
}
