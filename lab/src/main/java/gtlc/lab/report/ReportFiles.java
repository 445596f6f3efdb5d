package gtlc.lab.report;

import gtlc.lab.plot.Picture;
import gtlc.lab.results.Results;
import gtlc.lab.results.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes all that is derived from results.json: the tables, the plots and the page. */
public final class ReportFiles {
  public static final String PAGE = "report.html";

  private ReportFiles() {}

  /** Tells whether it could draw plots. Without a font on the system it writes all but those. */
  public static boolean write(Results results, Path directory) throws IOException {
    Files.writeString(directory.resolve("results.csv"), Csv.of(results));
    List<Sheet> sheets = Sheets.of(results);
    List<Summary> programs = results.summaries();
    List<String> notes = new ArrayList<>(List.of(Captions.method(results)));
    results.origins().forEach(origin -> notes.add(origin.command()));
    notes.addAll(Captions.notes(programs));
    for (Sheet sheet : sheets) {
      sheet.save(directory, notes);
    }

    boolean canDraw = Picture.canDraw();
    Page page = new Page(results);
    Optional<Plate> headline =
        canDraw && programs.size() > 1
            ? Plate.headline(programs, Picture.COLUMN)
            : Optional.empty();
    if (headline.isPresent()) {
      headline.get().save(directory);
      page.headline(headline.get(), Plate.headline(programs, Picture.PAGE).orElseThrow());
    }
    page.overview(sheets);
    for (int i = 0; i < programs.size(); i++) {
      List<Plate> plates = canDraw ? Plate.of(i, programs.get(i)) : List.of();
      for (Plate plate : plates) {
        plate.save(directory);
      }
      page.program(i, programs.get(i), plates);
    }
    Files.writeString(directory.resolve(PAGE), page.finish());
    return canDraw;
  }
}
