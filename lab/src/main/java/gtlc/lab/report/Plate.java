package gtlc.lab.report;

import gtlc.lab.plot.LatticeDiagram;
import gtlc.lab.plot.Picture;
import gtlc.lab.plot.Plots;
import gtlc.lab.results.Series;
import gtlc.lab.results.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A picture of a report.
 *
 * @param name the stem of its files
 */
record Plate(String name, String caption, Picture picture) {
  private static final int LONGEST_STEM = 60;

  /** The plot of all programs that have a lattice, if any has a figure. */
  static Optional<Plate> headline(List<Summary> programs, int width) {
    List<Summary> shown = programs.stream().filter(Plate::canShow).toList();
    return shown.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Plate(
                "deliverable", Captions.deliverable(shown), new Plots(shown).deliverable(width)));
  }

  /** Numbered, because two names may be the same once they are made safe for a file. */
  static List<Plate> of(int index, Summary program) {
    if (!canShow(program)) {
      return List.of();
    }
    String safe = program.program().name().replaceAll("[^A-Za-z0-9_-]", "_");
    String stem = (index + 1) + "-" + safe.substring(0, Math.min(safe.length(), LONGEST_STEM));
    List<Summary> alone = List.of(program);
    Plots plots = new Plots(alone);
    List<Plate> plates = new ArrayList<>();
    plates.add(
        new Plate(
            stem + "-deliverable", Captions.deliverable(alone), plots.deliverable(Picture.COLUMN)));
    plates.add(
        new Plate(stem + "-precision", Captions.precision(program.design()), plots.precision()));
    for (Series series : Series.in(alone)) {
      String name =
          stem
              + "-lattice-"
              + series.casts().toLowerCase(Locale.ROOT)
              + (series.optimized() ? "" : "-O0");
      String title = program.program().name() + ", " + series.label(program.design());
      program
          .migration(series)
          .filter(migration -> migration.modules().names().size() <= LatticeDiagram.MOST_MODULES)
          .ifPresent(
              migration ->
                  plates.add(
                      new Plate(
                          name,
                          Captions.lattice(program.design()),
                          LatticeDiagram.of(title, migration))));
    }
    return plates;
  }

  private static boolean canShow(Summary program) {
    return program.program().hasLattice()
        && Series.in(List.of(program)).stream()
            .anyMatch(series -> !program.overheads(series).measured().isEmpty());
  }

  void save(Path directory) throws IOException {
    Files.writeString(directory.resolve(name + ".svg"), picture.svg());
    Files.write(directory.resolve(name + ".pdf"), picture.pdf());
  }
}
