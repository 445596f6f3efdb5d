package gtlc.lab.plot;

import gtlc.lab.results.Figures;
import gtlc.lab.results.Migration;
import gtlc.lab.results.Timing;
import gtlc.runtime.outcome.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A lattice of modules, from untyped on the left to typed on the right. A configuration is a row of
 * cells, dark for each typed module, over its overhead. A heavy line is the best order of typing.
 */
public final class LatticeDiagram {
  /** Their 64 configurations are twenty rows, which still fit a column. */
  public static final int MOST_MODULES = 6;

  private static final int LINE = 17;
  private static final int ROW = 32;
  private static final int MARGIN = 4;
  private static final int WIDEST_CELL = 9;
  private static final int WIDEST_NODE = 36;
  private static final Color EDGE = new Color(0xC8C8C8);
  private static final Color BEST = new Color(0xD55E00);

  private final int modules;
  private final double cell;
  private final Map<String, Point2D> places = new LinkedHashMap<>();
  private final Map<String, Timing> timings = new HashMap<>();
  private final List<String> best = new ArrayList<>();
  private final int rows;
  private final List<String> heading;
  private final List<String> key;

  private LatticeDiagram(String title, Migration migration) {
    modules = migration.modules().names().size();
    cell = Math.min(WIDEST_CELL, (double) WIDEST_NODE / modules);
    migration.overheads().timings().forEach(each -> timings.put(each.subject().kept(), each));
    best.add("0".repeat(modules));
    migration.bestOrder().forEach(step -> best.add(step.reached().subject().kept()));
    heading = wrap(title);
    key = wrap("Cells, dark if typed: " + String.join(", ", migration.modules().names()));
    Map<Integer, List<String>> columns =
        IntStream.range(0, 1 << modules)
            .boxed()
            .sorted(Comparator.reverseOrder())
            .collect(
                Collectors.groupingBy(
                    Integer::bitCount, Collectors.mapping(this::digits, Collectors.toList())));
    rows = columns.values().stream().mapToInt(List::size).max().orElseThrow();
    columns.forEach(this::place);
  }

  public static Picture of(String title, Migration migration) {
    LatticeDiagram diagram = new LatticeDiagram(title, migration);
    return new Picture(
        Picture.COLUMN, diagram.bottom() + diagram.key.size() * LINE + 2 * MARGIN, diagram::paint);
  }

  private String digits(int bits) {
    return Integer.toBinaryString(bits | (1 << modules)).substring(1);
  }

  /** With few rows, each has room for a steeper edge. */
  private int rowHeight() {
    return modules < 5 ? 3 * ROW / 2 : ROW;
  }

  private int top() {
    return 2 * MARGIN + heading.size() * LINE;
  }

  private int bottom() {
    return top() + rows * rowHeight();
  }

  private void place(int typed, List<String> column) {
    double side = MARGIN + WIDEST_NODE / 2.0;
    double x = side + typed * (Picture.COLUMN - 2 * side) / modules;
    for (int i = 0; i < column.size(); i++) {
      double row = i + (rows - column.size()) / 2.0;
      places.put(column.get(i), new Point2D.Double(x, top() + (row + 0.3) * rowHeight()));
    }
  }

  private void paint(Graphics2D graphics) {
    graphics.setPaint(EDGE);
    graphics.setStroke(new BasicStroke(0.7f));
    for (String kept : places.keySet()) {
      for (int last = kept.indexOf('1'); last >= 0; last = kept.indexOf('1', last + 1)) {
        edge(graphics, Migration.without(kept, last), kept);
      }
    }
    graphics.setPaint(BEST);
    graphics.setStroke(new BasicStroke(2.5f));
    for (int i = 1; i < best.size(); i++) {
      edge(graphics, best.get(i - 1), best.get(i));
    }
    graphics.setStroke(new BasicStroke(0.8f));
    places.forEach((kept, place) -> node(graphics, kept, place));
    lines(graphics, heading, 0);
    lines(graphics, key, bottom());
  }

  private void edge(Graphics2D graphics, String from, String to) {
    Point2D start = Objects.requireNonNull(places.get(from));
    Point2D end = Objects.requireNonNull(places.get(to));
    double half = modules * cell / 2;
    graphics.draw(
        new Line2D.Double(start.getX() + half, start.getY(), end.getX() - half, end.getY()));
  }

  private void node(Graphics2D graphics, String kept, Point2D place) {
    for (int i = 0; i < modules; i++) {
      Rectangle2D box =
          new Rectangle2D.Double(
              place.getX() + (i - modules / 2.0) * cell,
              place.getY() - WIDEST_CELL / 2.0,
              cell,
              WIDEST_CELL);
      graphics.setPaint(kept.charAt(i) == '1' ? Color.DARK_GRAY : Color.WHITE);
      graphics.fill(box);
      graphics.setPaint(Color.GRAY);
      graphics.draw(box);
    }
    Timing timing = timings.get(kept);
    centred(
        graphics,
        Figures.ratio(timing == null ? Double.NaN : timing.overhead()),
        place.getX(),
        place.getY() + LINE);
  }

  private static void lines(Graphics2D graphics, List<String> lines, int top) {
    for (int i = 0; i < lines.size(); i++) {
      centred(graphics, lines.get(i), Picture.COLUMN / 2.0, top + (i + 1) * LINE);
    }
  }

  private static void centred(Graphics2D graphics, String text, double x, double baseline) {
    Font font = Typeface.showing(text, Typeface.SMALL);
    graphics.setFont(font);
    graphics.setPaint(Color.BLACK);
    graphics.drawString(text, (float) (x - Typeface.width(font, text) / 2), (float) baseline);
  }

  private static List<String> wrap(String text) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : Text.printable(text).split(" ", -1)) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (!line.isEmpty()
          && Typeface.width(Typeface.showing(longer, Typeface.SMALL), longer)
              > Picture.COLUMN - 2 * MARGIN) {
        lines.add(line);
        longer = word;
      }
      line = longer;
    }
    lines.add(line);
    return lines;
  }
}
