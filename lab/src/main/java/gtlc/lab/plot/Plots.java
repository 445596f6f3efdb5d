package gtlc.lab.plot;

import gtlc.lab.lattice.Granularity;
import gtlc.lab.results.Design;
import gtlc.lab.results.Figures;
import gtlc.lab.results.Overheads;
import gtlc.lab.results.Series;
import gtlc.lab.results.Statistics.Estimate;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.results.Summary;
import gtlc.lab.results.Timing;
import gtlc.runtime.outcome.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** The field's two plots. Several strategies get a panel for each level, on the same axes. */
public final class Plots {
  /** Overheads between this and 1 are noise, and the axis need not start below 1 for them. */
  private static final double NEARLY_ONE = 0.8;

  private static final int MOST_BANDS = 2;
  private static final int MARKS = 3;

  /** Times that spread more than this get a logarithmic axis. */
  private static final double WIDEST_LINEAR = 8;

  private final List<Summary> programs;
  private final Design design;
  private final List<Series> series;

  /** Some configuration of the programs must have been measured. */
  public Plots(List<Summary> programs) {
    this.programs = programs;
    design = programs.get(0).design();
    series = Series.in(programs);
  }

  private Map<String, List<Series>> panels() {
    String title =
        programs.size() == 1
            ? Text.printable(programs.get(0).program().name())
            : Figures.count(programs.size(), "program");
    return series.stream()
        .collect(
            Collectors.groupingBy(
                each -> design.strategies().size() > 1 ? title + ", " + each.level() : title,
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private String label(Series one) {
    int count = in(one).size();
    return (design.strategies().size() > 1 ? one.casts() : one.label(design))
        + (count < programs.size() ? " (" + count + " of them)" : "");
  }

  private List<Overheads> in(Series one) {
    return programs.stream()
        .filter(each -> each.has(one))
        .map(each -> each.overheads(one))
        .toList();
  }

  private DoubleSummaryStatistics extent(ToDoubleFunction<Timing> figure) {
    return series.stream()
        .flatMap(one -> in(one).stream())
        .flatMap(each -> each.measured().stream())
        .mapToDouble(figure)
        .summaryStatistics();
  }

  /** The share that is D-deliverable against D. Several programs have equal weight, and no band. */
  public Picture deliverable(int width) {
    DoubleSummaryStatistics overheads = extent(Timing::overhead);
    double least = overheads.getMin() < NEARLY_ONE ? overheads.getMin() : 1;
    double most = Math.max(2, 1.02 * overheads.getMax());
    Chart chart = new Chart();
    panels()
        .forEach(
            (title, members) -> {
              RatioAxis axis =
                  new RatioAxis("D: time over " + design.baselineName(), "×", least, most);
              chart.addPanel(title, deliverable(members, axis));
              members.forEach(
                  one -> chart.addToLegend(Style.of(one, design).legend(label(one), true)));
            });
    return chart.picture(width);
  }

  private XYPlot deliverable(List<Series> members, RatioAxis axis) {
    YIntervalSeriesCollection curves = new YIntervalSeriesCollection();
    DeviationRenderer lines = new DeviationRenderer(true, false);
    lines.setAlpha(members.size() > MOST_BANDS ? 0 : 0.15f);
    lines.setDrawSeriesLineAsPath(true);
    XYSeriesCollection marks = new XYSeriesCollection();
    XYLineAndShapeRenderer shapes = new XYLineAndShapeRenderer(false, true);
    for (int i = 0; i < members.size(); i++) {
      Series one = members.get(i);
      curves.addSeries(curve(label(one), in(one), axis.start(), axis.end()));
      // The marks are staggered, so that each shows where curves lie on one another.
      XYSeries points = new XYSeries(label(one));
      for (int mark = 0; mark < MARKS; mark++) {
        double x =
            axis.start()
                * Math.pow(axis.end() / axis.start(), (mark + (i + 0.5) / members.size()) / MARKS);
        points.add(x, percentWithin(in(one), x).value());
      }
      marks.addSeries(points);
      Style.of(one, design).applyTo(lines, i);
      Style.of(one, design).applyTo(shapes, i);
    }
    XYPlot plot = new XYPlot(marks, axis, percent("D-deliverable (%)"), shapes);
    plot.setDataset(1, curves);
    plot.setRenderer(1, lines);
    return plot;
  }

  /** A staircase: each overhead has one point at the share before it and one at the share after. */
  static YIntervalSeries curve(String name, List<Overheads> programs, double start, double end) {
    YIntervalSeries curve = new YIntervalSeries(name, false, true);
    ObjDoubleConsumer<Estimate> add =
        (share, x) -> curve.add(x, share.value(), share.low(), share.high());
    add.accept(percentWithin(programs, start), start);
    double[] steps =
        programs.stream()
            .flatMap(each -> each.measured().stream())
            .mapToDouble(Timing::overhead)
            .filter(each -> each > start)
            .sorted()
            .toArray();
    for (double step : steps) {
      add.accept(percentWithin(programs, Math.nextDown(step)), step);
      add.accept(percentWithin(programs, step), step);
    }
    add.accept(percentWithin(programs, end), end);
    return curve;
  }

  private static Estimate percentWithin(List<Overheads> programs, double limit) {
    if (programs.size() == 1) {
      Estimate share = programs.get(0).deliverable(limit);
      return new Estimate(100 * share.value(), 100 * share.low(), 100 * share.high());
    }
    double share = 100 * Overheads.deliverable(programs, limit);
    return new Estimate(share, share, share);
  }

  /** Each configuration's time against the share of types that it keeps, for one program. */
  public Picture precision() {
    DoubleSummaryStatistics times = extent(timing -> timing.subject().seconds());
    double startup = programs.get(0).seconds(Kind.STARTUP);
    Chart chart = new Chart();
    panels()
        .forEach(
            (title, members) -> {
              XYPlot plot = precision(members, seconds(times));
              chart.addPanel(title, plot);
              members.forEach(
                  one -> chart.addToLegend(Style.of(one, design).legend(label(one), false)));
              if (plot.getRangeAxis().getRange().contains(startup)) {
                // It is named in the legend, where no label can cover a point.
                ValueMarker line = new ValueMarker(startup, Color.GRAY, new BasicStroke(1));
                plot.addRangeMarker(line, Layer.BACKGROUND);
                chart.addToLegend(Style.legend("start-up", Color.GRAY, line.getStroke()));
              }
            });
    return chart.picture(Picture.COLUMN);
  }

  private XYPlot precision(List<Series> members, ValueAxis seconds) {
    XYSeriesCollection points = new XYSeriesCollection();
    XYLineAndShapeRenderer shapes = new XYLineAndShapeRenderer(false, true);
    for (Series one : members) {
      XYSeries times = new XYSeries(label(one));
      programs
          .get(0)
          .overheads(one)
          .measured()
          .forEach(
              timing -> times.add(100 * timing.subject().shareKept(), timing.subject().seconds()));
      Style.of(one, design).applyTo(shapes, points.getSeriesCount());
      points.addSeries(times);
    }
    String kept =
        design.granularity() == Granularity.MODULE ? "Modules typed (%)" : "Types kept (%)";
    return new XYPlot(points, percent(kept), seconds, shapes);
  }

  private static ValueAxis seconds(DoubleSummaryStatistics times) {
    if (times.getMax() > WIDEST_LINEAR * times.getMin()) {
      return new RatioAxis("Seconds", "", times.getMin(), times.getMax());
    }
    NumberAxis axis = new NumberAxis("Seconds");
    axis.setRange(0, 1.15 * times.getMax());
    return axis;
  }

  private static NumberAxis percent(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setRange(-3, 103);
    axis.setTickUnit(new NumberTickUnit(20));
    return axis;
  }
}
