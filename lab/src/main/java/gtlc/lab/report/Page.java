package gtlc.lab.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.lab.results.Measurement;
import gtlc.lab.results.Results;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Summary;
import gtlc.lab.results.Timing;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** report.html: one file, with no script and nothing to fetch. */
final class Page {
  private static final int SLOWEST_SHOWN = 3;
  private static final int LONGEST_EXACT_COUNT = 9;
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Cast overhead</title>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);
  private final Results results;
  private final Map<String, String> plots;

  private Page(Results results, Map<String, String> plots) {
    this.results = results;
    this.plots = plots;
  }

  /** The plots are by the names of their files. */
  static String of(Results results, Map<String, String> plots) throws IOException {
    return new Page(results, plots).write();
  }

  private String write() throws IOException {
    try (InputStream style = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
      html.append("<style>\n" + new String(style.readAllBytes(), UTF_8) + "</style>\n");
    }
    html.append("</head>\n<body>\n");
    element("h1", "Cast overhead");
    element("p", Captions.method(results));
    List<String> remarks = Captions.remarks(results);
    if (!remarks.isEmpty()) {
      html.append("<ul class=\"remarks\">\n");
      remarks.forEach(remark -> element("li", remark));
      html.append("</ul>\n");
    }
    List<Summary> programs = results.summaries();
    overview(programs);
    for (int i = 0; i < programs.size(); i++) {
      program(i, programs.get(i));
    }
    return html.append("</body>\n</html>\n").toString();
  }

  private void overview(List<Summary> programs) {
    if (programs.size() > 1) {
      html.append("<nav>\n");
      for (int i = 0; i < programs.size(); i++) {
        String name = Escape.html(programs.get(i).program().name());
        html.append("<a href=\"#program-" + i + "\">" + name + "</a>\n");
      }
      html.append("</nav>\n");
      figure(
          ReportFiles.OVERVIEW,
          "The share of configurations that take at most D times as long as the baseline. Every"
              + " program has the same weight.");
    }
    element("h2", "Times");
    element("p", Captions.TIMES);
    html.append(Tables.times(programs).html());
    if (programs.size() > 1 || !Tables.peers(programs).isEmpty()) {
      element("h2", "Ratios");
      for (Ratios ratios : Ratios.of(programs)) {
        element("p", ratios.caption());
        html.append(ratios.table().html());
      }
      Captions.notes(programs).forEach(note -> element("p", note));
    }
  }

  private void program(int index, Summary program) {
    html.append("<section id=\"program-" + index + "\">\n");
    element("h2", program.program().name());
    element("p", "Configurations in its lattice: " + latticeSize(program.program()) + ".");
    element("p", Captions.OVERHEADS);
    html.append(Tables.overheads(List.of(program)).html()).append("<div class=\"plots\">\n");
    figure(
        ReportFiles.plotName(index, program, "deliverable"),
        "The share of configurations that take at most D times as long as the baseline. A band is"
            + " the 95% interval of a sample.");
    figure(
        ReportFiles.plotName(index, program, "precision"),
        "The median time of each configuration, against the share of written types that it keeps.");
    html.append("</div>\n");
    for (boolean optimized : Tables.levels(List.of(program))) {
      List<Timing> slowest = program.overheads(optimized).slowestFirst();
      if (!slowest.isEmpty()) {
        element("h3", "Slowest configurations, " + Figures.level(optimized));
        element("p", "Open one to see the source. The marked types became Dyn.");
        slowest.stream().limit(SLOWEST_SHOWN).forEach(each -> configuration(program, each));
      }
    }
    program.shards().forEach(shard -> shard.profiles().forEach(this::profile));
    html.append("</section>\n");
  }

  private static String latticeSize(Measurement.Program program) {
    String digits = program.configurations();
    return digits.length() <= LONGEST_EXACT_COUNT ? digits : "over 10^" + (digits.length() - 1);
  }

  private void configuration(Summary program, Timing timing) {
    Subject subject = timing.subject();
    html.append("<details>\n");
    element(
        "summary",
        (Figures.ratio(timing.overhead()) + "×: " + subject.name() + ", ")
            + (Figures.percent(subject.shareKept()) + " of types kept, ")
            + Figures.count(subject.runs().size(), "run"));
    String source = program.program().source();
    html.append("<pre tabindex=\"0\">\n");
    int done = 0;
    for (Subject.Range lost : subject.lost()) {
      html.append(Escape.html(source.substring(done, lost.start())));
      html.append("<mark>" + Escape.html(source.substring(lost.start(), lost.end())) + "</mark>");
      done = lost.end();
    }
    html.append(Escape.html(source.substring(done))).append("</pre>\n</details>\n");
  }

  private void profile(Measurement.Profile profile) {
    element("h3", "Hottest casts of " + profile.subject());
    if (!profile.wholeRun()) {
      String budget = Figures.count(results.settings().castBudget(), "cast operation");
      element("p", "The counts cover only the start of the run: at most " + budget + ".");
    }
    if (profile.casts().isEmpty()) {
      element("p", "No cast did any work.");
    } else {
      html.append(
          "<div class=\"casts\">"
              + Tables.casts(profile.casts(), String.valueOf(profile.casts().get(0).file())).html()
              + "</div>\n");
    }
  }

  /** As an image, so that the identifiers inside one plot cannot meet another's. */
  private void figure(String name, String caption) {
    String svg = plots.get(name);
    if (svg != null) {
      html.append("<figure><img width=\"" + Svg.WIDTH + "\" height=\"" + Svg.HEIGHT + "\" alt=\"");
      html.append(Escape.html(caption) + "\" src=\"data:image/svg+xml;base64,");
      html.append(Base64.getEncoder().encodeToString(svg.getBytes(UTF_8))).append("\">\n");
      element("figcaption", caption);
      html.append("</figure>\n");
    }
  }

  private void element(String tag, String text) {
    html.append("<" + tag + ">" + Escape.html(text) + "</" + tag + ">\n");
  }
}
