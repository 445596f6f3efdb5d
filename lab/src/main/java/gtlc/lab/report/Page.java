package gtlc.lab.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.castinsert.term.Strategy;
import gtlc.lab.plot.LatticeDiagram;
import gtlc.lab.plot.Picture;
import gtlc.lab.results.Figures;
import gtlc.lab.results.Measurement;
import gtlc.lab.results.Origin;
import gtlc.lab.results.Results;
import gtlc.lab.results.Series;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Summary;
import gtlc.lab.results.Timing;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** report.html: one file, with no script and nothing to fetch. Its parts are added in order. */
final class Page {
  private static final int SLOWEST_SHOWN = 3;

  /** More profiles than the two levels give are folded away. */
  private static final int MOST_OPEN_PROFILES = 2;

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

  Page(Results results) throws IOException {
    this.results = results;
    try (InputStream style = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
      html.append("<style>\n" + new String(style.readAllBytes(), UTF_8) + "</style>\n");
    }
    html.append("</head>\n<body>\n");
    element("h1", "Cast overhead");
    element("p", Captions.method(results));
    if (!results.origins().isEmpty()) {
      element(
          "p", "This repeats it. Where the results are still there, add --fresh or another --out.");
      html.append("<div class=\"command\">");
      element(
          "pre",
          results.origins().stream()
              .map(Origin::command)
              .distinct()
              .collect(Collectors.joining("\n")));
      html.append("</div>\n");
      element("p", "With --export DIR added, that writes each configuration as a program instead.");
    }
    List<String> remarks = Captions.remarks(results);
    if (!remarks.isEmpty()) {
      html.append("<ul class=\"remarks\">\n");
      remarks.forEach(remark -> element("li", remark));
      html.append("</ul>\n");
    }
    List<Summary> programs = results.summaries();
    if (programs.size() > 1) {
      html.append("<nav>\n");
      for (int i = 0; i < programs.size(); i++) {
        html.append(
            "<a href=\"#program-"
                + i
                + "\">"
                + Escape.html(programs.get(i).program().name())
                + "</a>\n");
      }
      html.append("</nav>\n");
    }
  }

  /** The browser takes the one whose text stays legible at its width. */
  void headline(Plate narrow, Plate wide) {
    html.append("<figure class=\"headline\"><picture>\n<source media=\"(max-width: 44rem)\"");
    html.append(image("srcset", narrow.picture()) + ">\n" + image(wide) + "</picture>\n");
    element("figcaption", wide.caption());
    html.append("</figure>\n");
  }

  /** Each program has its own rows of the overheads in its section. */
  void overview(List<Sheet> sheets) {
    String heading = "";
    for (Sheet sheet : sheets) {
      if (!sheet.name().equals(Tables.OVERHEADS)) {
        if (!sheet.heading().equals(heading)) {
          heading = sheet.heading();
          element("h2", heading);
        }
        sheet(sheet);
      }
    }
    Captions.notes(results.summaries()).forEach(note -> element("p", note));
  }

  private void sheet(Sheet sheet) {
    element("p", sheet.caption());
    html.append("<div class=\"" + sheet.name() + "\">" + sheet.table().html() + "</div>\n");
  }

  void program(int index, Summary program, List<Plate> plates) {
    html.append("<section id=\"program-" + index + "\">\n");
    element("h2", program.program().name());
    element("p", "Configurations in its lattice: " + program.program().latticeSize() + ".");
    Measurement.Modules modules = program.program().modules();
    if (modules != null && modules.names().size() > LatticeDiagram.MOST_MODULES) {
      element(
          "p", "A lattice of more than " + LatticeDiagram.MOST_MODULES + " modules is not drawn.");
    }
    sheet(Tables.overheads(List.of(program)));
    html.append("<div class=\"plots\">\n");
    for (Plate plate : plates) {
      html.append("<figure>" + image(plate));
      element("figcaption", plate.caption());
      html.append("</figure>\n");
    }
    html.append("</div>\n");
    if (program.program().hasLattice()) {
      slowest(program);
    }
    List<Measurement.Profile> profiles =
        program.shards().stream().flatMap(shard -> shard.profiles().stream()).toList();
    if (!profiles.isEmpty()) {
      element("h3", "Hottest casts");
      profiles.forEach(profile -> profile(program, profile, profiles.size() <= MOST_OPEN_PROFILES));
    }
    html.append("</section>\n");
  }

  String finish() {
    return html.append("</body>\n</html>\n").toString();
  }

  private void slowest(Summary program) {
    element("h3", "Slowest configurations");
    if (program.program().modules() == null) {
      element("p", "Open one to see the source. The marked types became Dyn.");
    }
    int shown = program.design().strategies().size() > 1 ? 1 : SLOWEST_SHOWN;
    for (Series series : Series.in(List.of(program))) {
      program.overheads(series).slowestFirst().stream()
          .limit(shown)
          .forEach(each -> configuration(program.program(), each));
    }
  }

  private void configuration(Measurement.Program program, Timing timing) {
    Subject subject = timing.subject();
    String start = Figures.ratio(timing.overhead()) + "×: " + subject.name() + ", ";
    String runs = ", " + Figures.count(subject.runs().size(), "run");
    if (program.modules() != null) {
      List<String> untyped = program.untypedModules(subject);
      element(
          "p",
          start
              + "with "
              + (untyped.isEmpty() ? "no module" : String.join(", ", untyped))
              + " untyped"
              + runs);
      return;
    }
    html.append("<details>\n");
    element("summary", start + Figures.percent(subject.shareKept()) + " of types kept" + runs);
    String source = program.source();
    html.append("<pre class=\"source\" tabindex=\"0\">\n");
    int done = 0;
    for (Subject.Range lost : subject.lost()) {
      html.append(Escape.html(source.substring(done, lost.start())));
      html.append("<mark>" + Escape.html(source.substring(lost.start(), lost.end())) + "</mark>");
      done = lost.end();
    }
    html.append(Escape.html(source.substring(done))).append("</pre>\n</details>\n");
  }

  private void profile(Summary program, Measurement.Profile profile, boolean open) {
    html.append(open ? "<details open>\n" : "<details>\n");
    element("summary", "Of " + profile.subject());
    if (!profile.wholeRun()) {
      String budget = Figures.count(results.settings().castBudget(), "cast operation");
      element("p", "The counts cover only the start of the run: at most " + budget + ".");
    }
    if (profile.casts().isEmpty()) {
      element("p", "No cast did any work.");
    } else {
      // Results that do not name the main file are of programs with no other.
      String main =
          Objects.requireNonNullElse(
              program.program().main(), String.valueOf(profile.casts().get(0).file()));
      Strategy strategy =
          program.timings().stream()
              .map(Timing::subject)
              .filter(each -> each.name().equals(profile.subject()))
              .flatMap(each -> Stream.ofNullable(each.strategy()))
              .findAny()
              .orElse(Strategy.MERGED);
      html.append(
          "<div class=\"casts\">"
              + ProfileReport.withTypes(profile.casts(), main, strategy).html()
              + "</div>\n");
    }
    html.append("</details>\n");
  }

  /** As an image, so that the identifiers inside one plot cannot meet another's. */
  private static String image(Plate plate) {
    return "<img alt=\""
        + Escape.html(plate.caption())
        + "\""
        + image("src", plate.picture())
        + ">\n";
  }

  private static String image(String attribute, Picture picture) {
    return (" width=\"" + picture.width() + "\" height=\"" + picture.height() + "\" " + attribute)
        + ("=\"data:image/svg+xml;base64,"
            + Base64.getEncoder().encodeToString(picture.svg().getBytes(UTF_8))
            + "\"");
  }

  private void element(String tag, String text) {
    html.append("<" + tag + ">" + Escape.html(text) + "</" + tag + ">\n");
  }
}
