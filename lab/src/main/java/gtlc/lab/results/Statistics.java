package gtlc.lab.results;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** The estimators behind every figure. Each gives NaN where there is no data. */
public final class Statistics {
  private static final double Z_95 = 1.959964;
  private static final int RESAMPLES = 2000;

  /** A figure and its 95% interval. */
  public record Estimate(double value, double low, double high) {

    static Estimate exact(double value) {
      return new Estimate(value, value, value);
    }
  }

  private Statistics() {}

  static double median(double... values) {
    return quantile(values, 0.5);
  }

  /** Interpolates between the two nearest values. */
  static double quantile(double[] values, double share) {
    if (values.length == 0) {
      return Double.NaN;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double place = share * (sorted.length - 1);
    int below = (int) place;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (place - below) * (sorted[above] - sorted[below]);
  }

  static double geometricMean(double... values) {
    return Math.exp(Arrays.stream(values).map(Math::log).average().orElse(Double.NaN));
  }

  /** The median distance from the median, as a share of the median. */
  static double spread(double... values) {
    double median = median(values);
    return median(Arrays.stream(values).map(value -> Math.abs(value - median)).toArray()) / median;
  }

  /** A share of a sample, with Wilson's score interval. */
  static Estimate proportion(long successes, long trials) {
    double share = (double) successes / trials;
    double pull = Z_95 * Z_95 / trials;
    double centre = (share + pull / 2) / (1 + pull);
    double radius = Z_95 * Math.sqrt((share * (1 - share) + pull / 4) / trials) / (1 + pull);
    return new Estimate(share, Math.max(0, centre - radius), Math.min(1, centre + radius));
  }

  /** The percentile bootstrap, with a fixed seed so that the same samples give the same report. */
  static Estimate bootstrap(double value, ToDoubleFunction<Random> onResample) {
    Random random = new Random(0);
    double[] estimates = new double[RESAMPLES];
    Arrays.setAll(estimates, i -> onResample.applyAsDouble(random));
    return new Estimate(value, quantile(estimates, 0.025), quantile(estimates, 0.975));
  }

  /** As many values again, drawn with replacement. */
  static double[] resample(double[] values, Random random) {
    double[] drawn = new double[values.length];
    Arrays.setAll(drawn, i -> values[random.nextInt(values.length)]);
    return drawn;
  }
}
