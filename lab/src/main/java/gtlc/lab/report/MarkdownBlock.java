package gtlc.lab.report;

import gtlc.lab.bench.Workload;
import gtlc.lab.plot.Picture;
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
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A marked part of a Markdown document, which holds the figures of a benchmark.
 *
 * @param name what tells it from the document's other blocks; it may be empty
 */
public record MarkdownBlock(Path document, String name, String before, String after) {
  public static MarkdownBlock in(Path document, String name) throws IOException {
    String marker = "<!-- gtlc bench" + (name.isEmpty() ? "" : " " + name);
    String opening = marker + ": begin -->";
    String closing = marker + ": end -->";
    String text = Files.readString(document);
    int begin = text.indexOf(opening);
    int end = text.indexOf(closing, begin);
    if (begin < 0 || end < 0) {
      throw new BenchFailure(
          document + " needs a line " + opening + " and later a line " + closing);
    }
    return new MarkdownBlock(
        document, name, text.substring(0, begin + opening.length()), text.substring(end));
  }

  /** Draws the plot beside the document, under its name, and gives the document's new text. */
  public String fill(Results results) throws IOException {
    List<Summary> programs = results.summaries();
    List<String> parts = new ArrayList<>(List.of(Escape.markdown(Captions.method(results)) + "\n"));
    boolean comparesStrategies = results.settings().design().strategies().size() > 1;
    Optional<Plate> headline =
        Picture.canDraw() && !results.settings().onlyPeers()
            ? Plate.headline(programs, comparesStrategies ? Picture.PAGE : Picture.COLUMN)
            : Optional.empty();
    if (headline.isPresent()) {
      String plot = Workload.stem(document) + (name.isEmpty() ? "" : "-" + name) + ".svg";
      Files.writeString(document.resolveSibling(plot), headline.get().picture().svg());
      String link = URLEncoder.encode(plot, StandardCharsets.UTF_8).replace("+", "%20");
      parts.add(
          "![The share of configurations within D times the baseline's time](" + link + ")\n");
    }
    if (comparesStrategies) {
      String names =
          programs.stream().map(each -> each.program().name()).collect(Collectors.joining(", "));
      parts.add(
          "Programs: "
              + Escape.markdown(names)
              + ". The limit on a run is "
              + results.settings().timeoutSeconds()
              + " s.\n");
      StrategyTables.of(programs).forEach(sheet -> parts.add(sheet.markdown()));
    } else {
      Ratios.of(programs).forEach(sheet -> parts.add(sheet.markdown()));
      Captions.notes(programs).forEach(note -> parts.add(Escape.markdown(note) + "\n"));
      parts.add(Tables.times(programs).markdown());
    }
    ModuleTables.of(programs).forEach(sheet -> parts.add(sheet.markdown()));
    StringBuilder remarks = new StringBuilder();
    Captions.remarks(results).forEach(each -> remarks.append("- " + Escape.markdown(each) + "\n"));
    parts.add(remarks.toString());
    parts.removeIf(String::isEmpty);
    String block = "\n\n" + String.join("\n", parts) + "\n";
    return before + (before.contains("\r\n") ? block.replace("\n", "\r\n") : block) + after;
  }
}
