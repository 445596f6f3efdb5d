package gtlc.lab.results;

import gtlc.lab.results.Statistics.Estimate;
import gtlc.lab.results.Subject.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The configurations of one program in one {@link Series} that have been run.
 *
 * @param sampled whether they stand for a larger lattice
 * @param ratio how a configuration's time is set against its baseline's
 */
public record Overheads(List<Timing> timings, boolean sampled, Function<Timing, Quantity> ratio) {
  public Overheads(List<Timing> timings, boolean sampled) {
    this(timings, sampled, Timing::ratio);
  }

  /** The overhead of the typed or the untyped configuration. */
  public Quantity of(Kind configuration) {
    return find(configuration).map(ratio).orElse(Quantity.NONE);
  }

  Optional<Timing> find(Kind configuration) {
    return timings.stream()
        .filter(timing -> timing.subject().kind().configuration() == configuration)
        .findFirst();
  }

  public List<Timing> measured() {
    return timings.stream().filter(Timing::isMeasured).toList();
  }

  /** Those that gave a figure, less the baseline, the slowest first. */
  public List<Timing> slowestFirst() {
    return measured().stream()
        .filter(timing -> !timing.isBaseline())
        .sorted(Comparator.comparingDouble(Timing::overhead).reversed())
        .toList();
  }

  /** The geometric mean over the mixed configurations. */
  public Quantity mean() {
    List<Timing> mixed = mixed();
    List<Quantity> ratios = mixed.stream().map(ratio).toList();
    return sampled && mixed.size() > 1
        ? Quantity.meanOfSample(
            ratios, mixed.stream().allMatch(timing -> timing.baseline().runs().size() > 1))
        : Quantity.mean(ratios);
  }

  /** The geometric mean of the ratios of the mixed configurations that both series have. */
  public Quantity mixedOver(Overheads other) {
    List<Quantity> ratios = new ArrayList<>();
    for (Timing mine : mixed()) {
      other.mixed().stream()
          .filter(theirs -> theirs.subject().number() == mine.subject().number())
          .forEach(theirs -> ratios.add(mine.ratio().over(theirs.ratio())));
    }
    return Quantity.mean(ratios);
  }

  private List<Timing> mixed() {
    return measured().stream()
        .filter(timing -> timing.subject().kind().configuration() == Kind.MIXED)
        .toList();
  }

  /** The overhead of the slowest configuration. */
  public Quantity worst() {
    return slowestFirst().stream().findFirst().map(ratio).orElse(Quantity.NONE);
  }

  /** The largest peak memory of any configuration, over the baseline's. */
  public double worstMemory() {
    return measured().stream().mapToDouble(Timing::memoryOverhead).max().orElse(Double.NaN);
  }

  /** The share whose overhead is at most the limit. One that gave no figure is not deliverable. */
  public Estimate deliverable(double limit) {
    long within = timings.stream().filter(timing -> timing.overhead() <= limit).count();
    return sampled
        ? Statistics.proportion(within, timings.size())
        : Estimate.exact((double) within / timings.size());
  }

  /** The same share over several programs, each with the same weight. */
  public static double deliverable(List<Overheads> programs, double limit) {
    return programs.stream()
        .filter(each -> !each.timings.isEmpty())
        .mapToDouble(each -> each.deliverable(limit).value())
        .average()
        .orElse(Double.NaN);
  }
}
