package gtlc.lab.results;

import gtlc.lab.results.Statistics.Estimate;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A figure that is computed from times, with the means to compute it again from redrawn runs. So
 * every ratio and mean gets its interval in the same way. A figure that is missing is NaN.
 */
public final class Quantity {
  public static final Quantity NONE = bare(Double.NaN);

  private final double value;
  private final ToDoubleFunction<Draw> redrawn;

  /** One run says nothing of how the next would differ, so what rests on it has no interval. */
  private final boolean isRepeated;

  private Quantity(double value, ToDoubleFunction<Draw> redrawn, boolean isRepeated) {
    this.value = value;
    this.redrawn = redrawn;
    this.isRepeated = isRepeated;
  }

  /** One resample. A subject that enters a figure many times, as a baseline does, is drawn once. */
  private static final class Draw {
    private final Random random;
    private final IdentityHashMap<Subject, Double> medians = new IdentityHashMap<>();

    Draw(Random random) {
      this.random = random;
    }

    double median(Subject subject) {
      return medians.computeIfAbsent(
          subject, each -> Statistics.median(Statistics.resample(each.times(), random)));
    }
  }

  /** A figure that has no interval. */
  public static Quantity bare(double value) {
    return new Quantity(value, draw -> value, false);
  }

  /** The median of the subject's runs. */
  public static Quantity timeOf(Subject subject) {
    if (!subject.isMeasured()) {
      return NONE;
    }
    return subject.runs().size() == 1
        ? bare(subject.seconds())
        : new Quantity(subject.seconds(), draw -> draw.median(subject), true);
  }

  public double value() {
    return value;
  }

  public boolean isKnown() {
    return Double.isFinite(value);
  }

  public Quantity over(Quantity divisor) {
    return combine(divisor, (a, b) -> a / b);
  }

  /** Missing if nothing is left. */
  Quantity less(Quantity part) {
    return combine(part, (a, b) -> a > b ? a - b : Double.NaN);
  }

  private Quantity combine(Quantity other, DoubleBinaryOperator operator) {
    return new Quantity(
        operator.applyAsDouble(value, other.value),
        draw ->
            operator.applyAsDouble(redrawn.applyAsDouble(draw), other.redrawn.applyAsDouble(draw)),
        isRepeated && other.isRepeated);
  }

  /** The geometric mean of just these. */
  public static Quantity mean(List<Quantity> all) {
    return new Quantity(
        mean(all, each -> each.value),
        draw -> mean(all, each -> each.redrawn.applyAsDouble(draw)),
        all.stream().allMatch(each -> each.isRepeated));
  }

  /**
   * The geometric mean of a population, from a sample of two or more. The members are redrawn too,
   * and their spread takes in their noise even if each has one run.
   *
   * @param isSharedPartRepeated whether what enters all of them alike has more than one run
   */
  static Quantity meanOfSample(List<Quantity> sample, boolean isSharedPartRepeated) {
    return new Quantity(
        mean(sample, each -> each.value),
        draw ->
            mean(
                sample,
                place ->
                    sample.get(draw.random.nextInt(sample.size())).redrawn.applyAsDouble(draw)),
        isSharedPartRepeated);
  }

  private static double mean(List<Quantity> all, ToDoubleFunction<Quantity> figure) {
    double[] values = new double[all.size()];
    Arrays.setAll(values, i -> figure.applyAsDouble(all.get(i)));
    return Statistics.geometricMean(values);
  }

  public Estimate estimate() {
    return isRepeated && isKnown()
        ? Statistics.bootstrap(value, random -> redrawn.applyAsDouble(new Draw(random)))
        : Estimate.exact(value);
  }
}
