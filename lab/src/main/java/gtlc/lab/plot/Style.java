package gtlc.lab.plot;

import gtlc.castinsert.term.Strategy;
import gtlc.lab.results.Design;
import gtlc.lab.results.Series;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;

/**
 * How a series looks. The colours are Okabe and Ito's, for the colour-blind, and each series has
 * its own dashes and mark too, for grey print.
 */
record Style(Color colour, Stroke line, Shape mark, boolean filled) {
  private static final Stroke OUTLINE = new BasicStroke(1.3f);
  private static final Shape SAMPLE = new Line2D.Double(-17, 0, 17, 0);

  private static final Style BLUE =
      new Style(
          new Color(0x0072B2), new BasicStroke(1.8f), new Ellipse2D.Double(-3, -3, 6, 6), true);
  private static final Style RED =
      new Style(new Color(0xD55E00), dashed(7, 3), new Rectangle2D.Double(-3.5, -3.5, 7, 7), false);
  private static final Style GREEN =
      new Style(new Color(0x009E73), dashed(2, 2), ShapeUtils.createUpTriangle(4), false);
  private static final Style PURPLE =
      new Style(new Color(0xCC79A7), dashed(8, 2, 2, 2), ShapeUtils.createDiamond(4.5f), true);
  private static final Style BLACK =
      new Style(Color.BLACK, dashed(3, 4), ShapeUtils.createDiagonalCross(3, 0.2f), true);
  private static final Style ORANGE =
      new Style(
          new Color(0xE69F00), dashed(6, 2, 1, 2, 1, 2), ShapeUtils.createDownTriangle(4), true);

  private static Stroke dashed(float... pattern) {
    return new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  /** A strategy looks the same in every plot. With only one, the styles tell the levels apart. */
  static Style of(Series series, Design design) {
    Strategy strategy = series.strategy();
    if (strategy == null) {
      return ORANGE;
    } else if (design.strategies().size() == 1) {
      return series.optimized() ? BLUE : RED;
    }
    return switch (strategy) {
      case MERGED -> BLUE;
      case LAMBDA -> RED;
      case MONOTONIC -> GREEN;
      case TRANSIENT -> PURPLE;
      case ERASED -> BLACK;
    };
  }

  void applyTo(XYLineAndShapeRenderer renderer, int index) {
    renderer.setSeriesPaint(index, colour);
    renderer.setSeriesFillPaint(index, colour);
    renderer.setSeriesStroke(index, line);
    renderer.setSeriesOutlineStroke(index, OUTLINE);
    renderer.setSeriesShape(index, mark);
    renderer.setSeriesShapesFilled(index, filled);
  }

  LegendItem legend(String label, boolean withLine) {
    return new LegendItem(
        label, null, null, null, true, mark, filled, colour, true, colour, OUTLINE, withLine,
        SAMPLE, line, colour);
  }

  /** For a line that is no series. */
  static LegendItem legend(String label, Color colour, Stroke line) {
    return new LegendItem(label, null, null, null, SAMPLE, line, colour);
  }
}
