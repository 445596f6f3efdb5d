package gtlc.lab.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/**
 * Lays out panels over one legend, in the house style: stacked in a column, or else side by side.
 */
final class Chart {
  private static final int PANEL_HEIGHT = 250;
  private static final int WIDE_PANEL_HEIGHT = 380;
  private static final int LEGEND_MARGIN = 16;
  private static final Color GRID = new Color(0xE2E2E2);

  private final List<JFreeChart> panels = new ArrayList<>();
  private final Map<String, LegendItem> legend = new LinkedHashMap<>();

  void addPanel(String title, XYPlot plot) {
    for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
      axis.setLabelFont(Typeface.of(Typeface.LABEL));
      axis.setTickLabelFont(Typeface.of(Typeface.SMALL));
      if (axis instanceof NumberAxis numbers) {
        numbers.setNumberFormatOverride(NumberFormat.getInstance(Locale.ROOT));
      }
    }
    plot.setOutlineVisible(false);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setInsets(new RectangleInsets(4, 2, 2, 16));
    JFreeChart panel = new JFreeChart(title, Typeface.showing(title, Typeface.TITLE), plot, false);
    panel.getTitle().setMaximumLinesToDisplay(1);
    panel.setPadding(new RectangleInsets(4, 0, 2, 0));
    panel.setBackgroundPaint(Color.WHITE);
    panels.add(panel);
  }

  /** An item that several panels have is shown once. */
  void addToLegend(LegendItem item) {
    legend.putIfAbsent(item.getLabel(), item);
  }

  Picture picture(int width) {
    boolean stacked = width <= Picture.COLUMN;
    int across = stacked ? 1 : panels.size();
    int panelWidth = width / across;
    int panelHeight = stacked ? PANEL_HEIGHT : WIDE_PANEL_HEIGHT;
    int top = panelHeight * panels.size() / across;
    LegendTitle key = key();
    Graphics2D measuring = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    var size =
        key.arrange(
            measuring,
            new RectangleConstraint(new Range(0, width - 2 * LEGEND_MARGIN), new Range(0, top)));
    measuring.dispose();
    return new Picture(
        width,
        top + (int) size.getHeight() + 4,
        graphics -> {
          for (int i = 0; i < panels.size(); i++) {
            int x = (i % across) * panelWidth;
            int y = (i / across) * panelHeight;
            panels.get(i).draw(graphics, new Rectangle2D.Double(x, y, panelWidth, panelHeight));
          }
          key.draw(
              graphics,
              new Rectangle2D.Double(
                  (width - size.getWidth()) / 2, top, size.getWidth(), size.getHeight()));
        });
  }

  private LegendTitle key() {
    LegendItemCollection items = new LegendItemCollection();
    legend.values().forEach(items::add);
    LegendTitle key = new LegendTitle(() -> items);
    key.setItemFont(Typeface.of(Typeface.LABEL));
    key.setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
    return key;
  }
}
