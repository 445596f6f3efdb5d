package gtlc.lab.report;

import gtlc.lab.bench.Workload;
import gtlc.lab.results.BenchFailure;
import gtlc.lab.results.Results;
import gtlc.lab.results.Summary;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The marked part of a Markdown document, which holds the figures of a benchmark. */
public record MarkdownBlock(Path document, String before, String after) {
  private static final String BEGIN = "<!-- gtlc bench: begin -->";
  private static final String END = "<!-- gtlc bench: end -->";

  public static MarkdownBlock in(Path document) throws IOException {
    String text = Files.readString(document);
    int begin = text.indexOf(BEGIN);
    int end = text.indexOf(END, begin);
    if (begin < 0 || end < 0) {
      throw new BenchFailure(document + " needs a line " + BEGIN + " and later a line " + END);
    }
    return new MarkdownBlock(
        document, text.substring(0, begin + BEGIN.length()), text.substring(end));
  }

  /** Draws the plot beside the document, under its name, and gives the document's new text. */
  public String fill(Results results) throws IOException {
    List<Summary> programs = results.summaries();
    List<String> parts = new ArrayList<>(List.of(Escape.markdown(Captions.method(results)) + "\n"));
    if (Svg.canDraw() && !Tables.levels(programs).isEmpty()) {
      String plot = Workload.stem(document) + ".svg";
      Files.writeString(document.resolveSibling(plot), Plots.deliverable(programs));
      String link = URLEncoder.encode(plot, StandardCharsets.UTF_8).replace("+", "%20");
      parts.add("![The share of configurations within D times the typed time](" + link + ")\n");
    }
    for (boolean optimized : Tables.levels(programs)) {
      parts.add(Captions.ratios(optimized) + "\n");
      parts.add(Tables.ratios(programs, optimized).markdown());
    }
    Captions.notes(programs).forEach(note -> parts.add(Escape.markdown(note) + "\n"));
    parts.add(Captions.TIMES + "\n");
    parts.add(Tables.times(programs).markdown());
    StringBuilder remarks = new StringBuilder();
    Captions.remarks(results).forEach(each -> remarks.append("- " + Escape.markdown(each) + "\n"));
    parts.add(remarks.toString());
    parts.removeIf(String::isEmpty);
    String block = "\n\n" + String.join("\n", parts) + "\n";
    return before + (before.contains("\r\n") ? block.replace("\n", "\r\n") : block) + after;
  }
}
