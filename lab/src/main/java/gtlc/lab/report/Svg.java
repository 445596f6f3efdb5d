package gtlc.lab.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.io.StringWriter;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.w3c.dom.Element;

/** Draws a plot in the house style, as a document that stands alone. */
final class Svg {
  static final int WIDTH = 480;
  static final int HEIGHT = 330;

  private static final Color GRID = new Color(0xE2E2E2);

  private Svg() {}

  /** Laying out text needs a font, which a minimal system may lack. */
  static boolean canDraw() {
    System.setProperty("java.awt.headless", "true");
    try {
      return font(13).getStringBounds("1", new FontRenderContext(null, true, true)).getWidth() > 0;
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      return false;
    }
  }

  private static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  static Marker labelled(Marker marker, String label) {
    marker.setPaint(Color.GRAY);
    marker.setLabel(label);
    marker.setLabelFont(font(12));
    marker.setLabelPaint(Color.DARK_GRAY);
    marker.setLabelBackgroundColor(Color.WHITE);
    marker.setLabelAnchor(RectangleAnchor.TOP);
    marker.setLabelTextAnchor(TextAnchor.BOTTOM_CENTER);
    return marker;
  }

  static String of(String title, XYPlot plot) {
    for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
      axis.setLabelFont(font(13));
      axis.setTickLabelFont(font(12));
      if (axis instanceof NumberAxis numbers) {
        numbers.setNumberFormatOverride(NumberFormat.getInstance(Locale.ROOT));
      }
    }
    plot.setOutlineVisible(false);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setInsets(new RectangleInsets(4, 4, 2, 16));
    JFreeChart chart = new JFreeChart(title, font(15), plot, true);
    chart.getTitle().setMaximumLinesToDisplay(1);
    chart.setPadding(new RectangleInsets(6, 0, 4, 0));
    chart.setBackgroundPaint(Color.WHITE);
    chart.getLegend().setItemFont(font(13));
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    return draw(chart);
  }

  private static String draw(JFreeChart chart) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
      chart.draw(graphics, new Rectangle(WIDTH, HEIGHT));
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, true);
      // SVG needs no DTD, and a reader that sees one may try to fetch it.
      return text.toString().replaceFirst("<!DOCTYPE[^>]*>\\s*", "");
    } catch (ParserConfigurationException | SVGGraphics2DIOException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
