package gtlc.lab.report;

import gtlc.lab.results.Figures;
import gtlc.lab.results.Quantity;
import gtlc.lab.results.Statistics.Estimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a table, as a reader sees it and as a program would want it.
 *
 * @param figure null for words
 * @param estimated whether a figure of its kind can have an interval
 */
public record Cell(String text, @Nullable Estimate figure, boolean estimated) {
  public static Cell words(String text) {
    return new Cell(text, null, false);
  }

  static Cell number(String text, double value) {
    return new Cell(text, new Estimate(value, value, value), false);
  }

  public static Cell count(long value) {
    return number(Figures.count(value), (double) value);
  }

  static Cell seconds(double value) {
    return number(Figures.seconds(value), value);
  }

  static Cell ratio(double value) {
    return number(Figures.ratio(value), value);
  }

  static Cell ratio(Quantity quantity) {
    Estimate estimate = quantity.estimate();
    return new Cell(Figures.ratio(estimate), estimate, true);
  }

  static Cell percent(Estimate share) {
    return new Cell(Figures.percent(share), share, true);
  }

  /** The geometric mean. One that lacks the figures of some programs says how many it has. */
  static Cell mean(List<Quantity> byProgram) {
    List<Quantity> known = byProgram.stream().filter(Quantity::isKnown).toList();
    Cell mean = ratio(Quantity.mean(known));
    boolean partial = !known.isEmpty() && known.size() < byProgram.size();
    return partial ? new Cell(mean.text + " (of " + known.size() + ")", mean.figure, true) : mean;
  }

  static Cell largest(List<Quantity> byProgram) {
    return ratio(
        byProgram.stream()
            .filter(Quantity::isKnown)
            .mapToDouble(Quantity::value)
            .max()
            .orElse(Double.NaN));
  }
}
