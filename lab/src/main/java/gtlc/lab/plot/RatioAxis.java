package gtlc.lab.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with ticks at round figures. Its first and last tick enclose the data. */
final class RatioAxis extends LogAxis {
  private static final long serialVersionUID = 1;
  private static final int MOST_TICKS = 8;

  /** The ticks within a power of ten, from the finest choice to the coarsest. */
  private static final List<List<String>> LADDERS =
      List.of(
          List.of("1", "1.25", "1.5", "2", "2.5", "3", "4", "5", "6", "8"),
          List.of("1", "1.5", "2", "3", "5", "7"),
          List.of("1", "2", "5"),
          List.of("1", "3"),
          List.of("1"));

  private final transient List<BigDecimal> ticks;
  private final String unit;

  RatioAxis(String label, String unit, double least, double most) {
    super(label);
    this.unit = unit;
    ticks = ticks(least, most);
    double margin = Math.pow(end() / start(), 0.02);
    setRange(start() / margin, end() * margin);
  }

  double start() {
    return ticks.get(0).doubleValue();
  }

  double end() {
    return ticks.get(ticks.size() - 1).doubleValue();
  }

  private static List<BigDecimal> ticks(double least, double most) {
    List<BigDecimal> ticks = List.of();
    for (List<String> ladder : LADDERS) {
      ticks = enclosing(ladder, least, most);
      if (ticks.size() <= MOST_TICKS) {
        break;
      }
    }
    return ticks;
  }

  private static List<BigDecimal> enclosing(List<String> ladder, double least, double most) {
    List<BigDecimal> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(least)); ; power++) {
      for (String step : ladder) {
        BigDecimal tick = new BigDecimal(step).scaleByPowerOfTen(power);
        if (tick.doubleValue() <= least) {
          ticks.clear();
        }
        ticks.add(tick);
        if (tick.doubleValue() >= most && ticks.size() > 1) {
          return ticks;
        }
      }
    }
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return ticks.stream()
        .map(
            tick ->
                new NumberTick(
                    tick.doubleValue(),
                    tick.stripTrailingZeros().toPlainString() + unit,
                    anchor,
                    TextAnchor.CENTER,
                    0))
        .toList();
  }
}
