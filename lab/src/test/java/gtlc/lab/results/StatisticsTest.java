package gtlc.lab.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.lab.results.Statistics.Estimate;
import gtlc.lab.results.Subject.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  private static Subject timed(Kind kind, double... seconds) {
    List<Subject.Run> runs = Arrays.stream(seconds).mapToObj(s -> new Subject.Run(s, 0)).toList();
    return new Subject(kind, 0, null, true, 0.5, null, List.of(), runs, List.of(), null);
  }

  private static void assertEstimate(double value, double low, double high, Estimate actual) {
    assertEquals(value, actual.value(), 1e-4, "value");
    assertEquals(low, actual.low(), 1e-4, "low");
    assertEquals(high, actual.high(), 1e-4, "high");
  }

  @Test
  void theMedianAndItsSpreadIgnoreAnOutlier() {
    assertEquals(2, Statistics.median(100, 1, 2));
    assertEquals(2.5, Statistics.median(4, 1, 100, 1));
    assertEquals(0.1, Statistics.spread(9, 10, 11, 10, 100), 1e-12);
    assertEquals(17.5, Statistics.quantile(new double[] {40, 10, 30, 20}, 0.25));
    assertTrue(Double.isNaN(Statistics.median()));
  }

  @Test
  void geometricMeans() {
    assertEquals(4, Statistics.geometricMean(1, 4, 16), 1e-12);
    assertEquals(1, Statistics.geometricMean(0.5, 2), 1e-12);
    assertTrue(Double.isNaN(Statistics.geometricMean()));
  }

  @Test
  void wilsonIntervals() {
    assertEstimate(0.5, 0.2366, 0.7634, Statistics.proportion(5, 10));
    assertEstimate(0, 0, 0.1611, Statistics.proportion(0, 20));
    assertEstimate(1, 0.8389, 1, Statistics.proportion(20, 20));
  }

  @Test
  void aWholeLatticeWithoutNoiseHasExactFigures() {
    Subject typed = timed(Kind.TYPED, 2, 2, 2);
    Subject wrong = timed(Kind.MIXED, 0.1).with(new Subject.Failure(Subject.Reason.DIFFERS, ""));
    List<Timing> timings =
        List.of(typed, timed(Kind.UNTYPED, 30), timed(Kind.MIXED, 4), timed(Kind.MIXED, 16), wrong)
            .stream()
            .map(subject -> new Timing(subject, typed))
            .toList();
    Overheads overheads = new Overheads(timings, false);
    assertEstimate(4, 4, 4, overheads.mean().estimate());
    assertEstimate(15, 15, 15, overheads.worst().estimate());
    assertEstimate(0.2, 0.2, 0.2, overheads.deliverable(1.1));
    assertEstimate(0.4, 0.4, 0.4, overheads.deliverable(2));
    assertEstimate(0.8, 0.8, 0.8, overheads.deliverable(1000));
    // A sample of two: a quarter of the resamples hold only the one, and a quarter only the other.
    assertEstimate(4, 2, 8, new Overheads(timings, true).mean().estimate());
  }

  @Test
  void aSingleRunOnEitherSideGivesNoInterval() {
    Subject once = timed(Kind.UNTYPED, 4);
    Subject thrice = timed(Kind.TYPED, 1, 2, 4);
    assertEstimate(2, 2, 2, new Timing(once, thrice).ratio().estimate());
    assertEstimate(0.5, 0.5, 0.5, new Timing(thrice, once).ratio().estimate());
    assertEstimate(2, 1, 4, new Timing(timed(Kind.UNTYPED, 4, 4), thrice).ratio().estimate());
    List<Timing> sample =
        List.of(new Timing(timed(Kind.MIXED, 2), once), new Timing(timed(Kind.MIXED, 8), once));
    assertEstimate(1, 1, 1, new Overheads(sample, true).mean().estimate());
  }

  @Test
  void noiseInTheBaselineDoesNotAverageOut() {
    Subject typed = timed(Kind.TYPED, 1, 2, 4);
    List<Timing> timings = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      timings.add(new Timing(timed(Kind.MIXED, 4), typed));
    }
    assertEstimate(2, 1, 4, new Overheads(timings, true).mean().estimate());
  }

  @Test
  void theIntervalOfTheMeanCoversTheTruthAboutAsOftenAsItSays() {
    Random random = new Random(7);
    Subject typed = timed(Kind.TYPED, 1, 1);
    int covered = 0;
    for (int trial = 0; trial < 60; trial++) {
      List<Timing> timings = new ArrayList<>();
      for (int i = 0; i < 20; i++) {
        timings.add(new Timing(timed(Kind.MIXED, 3 * Math.exp(random.nextGaussian())), typed));
      }
      Estimate mean = new Overheads(timings, true).mean().estimate();
      covered += mean.low() <= 3 && 3 <= mean.high() ? 1 : 0;
    }
    assertTrue(covered >= 51 && covered < 60, covered + " of 60");
  }
}
