package gtlc.lab.results;

import gtlc.lab.results.Statistics.Estimate;
import gtlc.lab.results.Subject.Kind;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;

/**
 * The configurations of one program at one level that have been run.
 *
 * @param sampled whether they stand for a larger lattice
 */
public record Overheads(List<Timing> timings, boolean sampled) {
  /** The overhead of the typed or the untyped configuration, or NaN. */
  public double of(Kind kind) {
    return timings.stream()
        .filter(timing -> timing.subject().kind() == kind)
        .mapToDouble(Timing::overhead)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Those that lost some type and gave a figure, the slowest first. */
  public List<Timing> slowestFirst() {
    return timings.stream()
        .filter(timing -> timing.isMeasured() && timing.subject().kind() != Kind.TYPED)
        .sorted(Comparator.comparingDouble(Timing::overhead).reversed())
        .toList();
  }

  /** The geometric mean over the mixed configurations. */
  public Estimate mean() {
    return mean(
        slowestFirst().stream().filter(timing -> timing.subject().kind() == Kind.MIXED).toList());
  }

  /** The overhead of the slowest configuration, mixed or untyped. */
  public Estimate worst() {
    return mean(slowestFirst().stream().limit(1).toList());
  }

  /** The largest peak memory of any configuration, over the baseline's. */
  public double worstMemory() {
    return timings.stream()
        .filter(Timing::isMeasured)
        .mapToDouble(Timing::memoryOverhead)
        .max()
        .orElse(Double.NaN);
  }

  /** The share whose overhead is at most the limit. One that failed is not deliverable. */
  public Estimate deliverable(double limit) {
    long within = timings.stream().filter(timing -> timing.overhead() <= limit).count();
    return sampled
        ? Statistics.proportion(within, timings.size())
        : Estimate.exact((double) within / timings.size());
  }

  private Estimate mean(List<Timing> some) {
    if (some.isEmpty()) {
      return Estimate.NONE;
    }
    double value = Statistics.geometricMean(some.stream().mapToDouble(Timing::overhead).toArray());
    return Statistics.bootstrap(value, random -> resampledMean(some, random));
  }

  /**
   * Redraws the configurations if they are a sample, the runs of each, and each baseline's once.
   */
  private double resampledMean(List<Timing> some, Random random) {
    IdentityHashMap<Subject, Double> baselines = new IdentityHashMap<>();
    double[] overheads = new double[some.size()];
    for (int i = 0; i < overheads.length; i++) {
      Timing drawn = some.get(sampled ? random.nextInt(some.size()) : i);
      overheads[i] =
          resampledMedian(drawn.subject(), random)
              / baselines.computeIfAbsent(drawn.baseline(), each -> resampledMedian(each, random));
    }
    return Statistics.geometricMean(overheads);
  }

  private static double resampledMedian(Subject subject, Random random) {
    return Statistics.median(Statistics.resample(subject.times(), random));
  }
}
