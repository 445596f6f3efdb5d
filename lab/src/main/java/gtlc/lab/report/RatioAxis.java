package gtlc.lab.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A horizontal logarithmic axis with ticks at round ratios, rather than at powers. */
final class RatioAxis extends LogAxis {
  private static final long serialVersionUID = 1;

  RatioAxis(String label, double from, double to) {
    super(label);
    setRange(from, to);
  }

  @Override
  protected List<NumberTick> refreshTicksHorizontal(
      Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
    return candidates()
        .filter(getRange()::contains)
        .mapToObj(
            ratio ->
                new NumberTick(
                    ratio,
                    BigDecimal.valueOf(ratio).stripTrailingZeros().toPlainString() + "×",
                    TextAnchor.TOP_CENTER,
                    TextAnchor.CENTER,
                    0))
        .toList();
  }

  private DoubleStream candidates() {
    if (getUpperBound() < 4) {
      return DoubleStream.of(1, 1.1, 1.25, 1.5, 2, 3);
    }
    return getUpperBound() < 500
        ? DoubleStream.of(1, 1.5, 2, 3, 5, 10, 20, 50, 100, 200)
        : DoubleStream.of(1, 2, 10, 100, 1000, 10_000);
  }
}
