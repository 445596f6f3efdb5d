package gtlc.lab.report;

import gtlc.lab.results.Overheads;
import gtlc.lab.results.Statistics.Estimate;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.results.Summary;
import gtlc.lab.results.Timing;
import gtlc.runtime.outcome.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** The field's two plots, as SVG. The levels differ in line and shape too, for grey print. */
final class Plots {
  private static final Color BLUE = new Color(0x0072B2);
  private static final Color ORANGE = new Color(0xD55E00);
  private static final Stroke SOLID = new BasicStroke(2);
  private static final Stroke DASHED =
      new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 3}, 0);

  private Plots() {}

  /** The share that is D-deliverable against D. Several programs have equal weight, and no band. */
  static String deliverable(List<Summary> programs) {
    List<Boolean> levels = Tables.levels(programs);
    double slowest =
        overheads(levels.stream().flatMap(level -> at(programs, level).stream()).toList())
            .max()
            .orElse(1);
    double end = Math.max(2, 1.1 * slowest);
    YIntervalSeriesCollection curves = new YIntervalSeriesCollection();
    DeviationRenderer renderer = new DeviationRenderer(true, false);
    renderer.setAlpha(0.15f);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
    for (boolean optimized : levels) {
      int series = curves.getSeriesCount();
      curves.addSeries(curve(Figures.level(optimized), at(programs, optimized), end));
      renderer.setSeriesPaint(series, optimized ? BLUE : ORANGE);
      renderer.setSeriesFillPaint(series, optimized ? BLUE : ORANGE);
      renderer.setSeriesStroke(series, optimized ? SOLID : DASHED);
    }
    XYPlot plot =
        new XYPlot(
            curves,
            new RatioAxis("D: time over typed, optimised", 1, end),
            percent("D-deliverable configurations (%)"),
            renderer);
    String title =
        programs.size() == 1
            ? Text.printable(programs.get(0).program().name())
            : Figures.count(programs.size(), "program");
    return Svg.of(title, plot);
  }

  private static List<Overheads> at(List<Summary> programs, boolean optimized) {
    return programs.stream()
        .map(each -> each.overheads(optimized))
        .filter(level -> !level.timings().isEmpty())
        .toList();
  }

  private static DoubleStream overheads(List<Overheads> levels) {
    return levels.stream()
        .flatMap(level -> level.timings().stream())
        .filter(Timing::isMeasured)
        .mapToDouble(Timing::overhead);
  }

  /** A staircase: each overhead has one point at the share before it and one at the share after. */
  static YIntervalSeries curve(String name, List<Overheads> programs, double end) {
    YIntervalSeries curve = new YIntervalSeries(name, false, true);
    addPoint(curve, programs, 1, 1);
    for (double step : overheads(programs).filter(each -> each > 1).sorted().toArray()) {
      addPoint(curve, programs, step, Math.nextDown(step));
      addPoint(curve, programs, step, step);
    }
    addPoint(curve, programs, end, end);
    return curve;
  }

  private static void addPoint(
      YIntervalSeries curve, List<Overheads> programs, double x, double limit) {
    if (programs.size() == 1) {
      Estimate share = programs.get(0).deliverable(limit);
      curve.add(x, 100 * share.value(), 100 * share.low(), 100 * share.high());
    } else {
      double share =
          programs.stream().mapToDouble(each -> each.deliverable(limit).value()).sum()
              * (100.0 / programs.size());
      curve.add(x, share, share, share);
    }
  }

  /** Each configuration's time against the share of types that it keeps. */
  static String precision(Summary program) {
    XYSeriesCollection points = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    for (boolean optimized : Tables.levels(List.of(program))) {
      XYSeries series = new XYSeries(Figures.level(optimized));
      for (Timing timing : program.overheads(optimized).timings()) {
        if (timing.isMeasured()) {
          series.add(100 * timing.subject().shareKept(), timing.subject().seconds());
        }
      }
      int index = points.getSeriesCount();
      points.addSeries(series);
      renderer.setSeriesPaint(index, optimized ? BLUE : ORANGE);
      renderer.setSeriesShapesFilled(index, optimized);
      renderer.setSeriesShape(
          index,
          optimized ? new Ellipse2D.Double(-3, -3, 6, 6) : new Rectangle2D.Double(-3, -3, 6, 6));
    }
    XYPlot plot =
        new XYPlot(points, percent("Types kept (%)"), new NumberAxis("Seconds"), renderer);
    double startup = program.seconds(Kind.STARTUP);
    if (!Double.isNaN(startup)) {
      plot.addRangeMarker(Svg.labelled(new ValueMarker(startup), "start-up"), Layer.BACKGROUND);
    }
    return Svg.of(Text.printable(program.program().name()), plot);
  }

  private static NumberAxis percent(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setRange(-3, 103);
    axis.setTickUnit(new NumberTickUnit(20));
    return axis;
  }
}
