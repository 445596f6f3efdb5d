package gtlc.lab.report;

import gtlc.lab.results.Results;
import gtlc.lab.results.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes all that is derived from results.json: the CSV, the plots and the page. */
public final class ReportFiles {
  public static final String PAGE = "report.html";
  static final String OVERVIEW = "deliverable.svg";

  private static final int LONGEST_STEM = 60;

  private ReportFiles() {}

  /** Tells whether it could draw plots. Without a font on the system it writes all but those. */
  public static boolean write(Results results, Path directory) throws IOException {
    Files.writeString(directory.resolve("results.csv"), Csv.of(results));
    boolean canDraw = Svg.canDraw();
    Map<String, String> plots = canDraw ? plots(results.summaries()) : Map.of();
    for (Map.Entry<String, String> plot : plots.entrySet()) {
      Files.writeString(directory.resolve(plot.getKey()), plot.getValue());
    }
    Files.writeString(directory.resolve(PAGE), Page.of(results, plots));
    return canDraw;
  }

  private static Map<String, String> plots(List<Summary> programs) {
    Map<String, String> plots = new LinkedHashMap<>();
    for (int i = 0; i < programs.size(); i++) {
      Summary each = programs.get(i);
      if (!Tables.levels(List.of(each)).isEmpty()) {
        plots.put(plotName(i, each, "deliverable"), Plots.deliverable(List.of(each)));
        plots.put(plotName(i, each, "precision"), Plots.precision(each));
      }
    }
    if (programs.size() > 1 && !plots.isEmpty()) {
      plots.put(OVERVIEW, Plots.deliverable(programs));
    }
    return plots;
  }

  /** Numbered, because two names may be the same once they are made safe for a file. */
  static String plotName(int index, Summary program, String plot) {
    String safe = program.program().name().replaceAll("[^A-Za-z0-9_-]", "_");
    String stem = safe.substring(0, Math.min(safe.length(), LONGEST_STEM));
    return (index + 1) + "-" + stem + "-" + plot + ".svg";
  }
}
