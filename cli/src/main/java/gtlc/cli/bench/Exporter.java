package gtlc.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.lab.bench.Export;
import gtlc.lab.bench.Workload;
import gtlc.lab.report.Csv;
import gtlc.lab.results.Figures;
import gtlc.lab.results.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code gtlc bench --export}: writes the configurations and their index, and times nothing. */
final class Exporter {
  private final Terminal terminal;
  private final String name;
  private final Path directory;

  Exporter(Terminal terminal, String name) {
    this.terminal = terminal;
    this.name = name;
    directory = SourceFiles.path(name);
  }

  void export(List<Workload> workloads, Settings settings, boolean forGrift) {
    try {
      requireOurs();
      Path index = Files.createDirectories(directory).resolve(Csv.INDEX);
      // If this is cut short, the directory is still known for an export.
      Files.writeString(index, Csv.INDEX_HEADER);
      Export export = new Export(directory, forGrift);
      List<Export.Entry> entries = new ArrayList<>();
      for (Workload workload : workloads) {
        entries.addAll(export.write(workload, settings));
      }
      Files.writeString(index, Csv.index(entries));
      report(entries, index);
    } catch (IOException failure) {
      throw CommandFailure.file("export to", name, failure);
    }
  }

  /** The files of an earlier export may be replaced, and no others. */
  private void requireOurs() throws IOException {
    if (!Files.exists(directory)) {
      return;
    } else if (!Files.isDirectory(directory)) {
      throw CommandFailure.usage("cannot use --export " + name + ": it is not a directory");
    }
    Path index = directory.resolve(Csv.INDEX);
    boolean isExport =
        Files.isRegularFile(index)
            && new String(Files.readAllBytes(index), UTF_8).startsWith(Csv.INDEX_HEADER);
    try (Stream<Path> files = Files.list(directory)) {
      if (!isExport && files.findAny().isPresent()) {
        throw CommandFailure.usage(
            "cannot use --export "
                + name
                + ": it holds other files. Give a new or empty directory");
      }
    }
  }

  private void report(List<Export.Entry> entries, Path index) {
    entries.stream()
        .filter(entry -> !entry.skipped().isEmpty())
        .collect(
            Collectors.groupingBy(
                entry -> entry.program() + ": " + entry.skipped(),
                LinkedHashMap::new,
                Collectors.counting()))
        .forEach(
            (reason, count) ->
                terminal.note(
                    "skipped " + Figures.count(count, "configuration") + " of " + reason));
    long written = entries.stream().filter(entry -> entry.skipped().isEmpty()).count();
    terminal.note(
        "wrote " + Figures.count(written, "configuration") + ", which " + index + " lists");
  }
}
