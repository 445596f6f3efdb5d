package gtlc.cli.bench;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Driver;
import gtlc.driver.Language;
import gtlc.driver.TypedTree;
import gtlc.lab.bench.Workload;
import gtlc.lab.sexp.ProgramFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** From the arguments of {@code gtlc bench} to programs and their inputs. */
final class Workloads {
  private Workloads() {}

  static List<Workload> load(
      Terminal terminal, List<String> arguments, @Nullable String input, boolean longInputs) {
    if (longInputs && input != null) {
      throw CommandFailure.usage("--long and --input both choose the input: give one of them");
    }
    Path given = input == null ? null : SourceFiles.path(input);
    if (given != null && !(Files.isRegularFile(given) && Files.isReadable(given))) {
      throw CommandFailure.usage(
          "cannot use --input " + input + ": every run reads it, so it must be a readable file");
    }
    Map<Path, TypedTree> programs = new LinkedHashMap<>();
    arguments.stream()
        .flatMap(each -> files(each).stream())
        .distinct()
        .forEach(
            file ->
                programs.put(file, SourceFiles.load(terminal, file.toString(), Driver::typeCheck)));
    List<Path> files = withoutImported(terminal, programs);
    boolean namesDiffer = files.stream().map(Workloads::name).distinct().count() == files.size();
    List<Workload> workloads = new ArrayList<>();
    for (Path file : files) {
      Path beside = longInputs ? longInput(file) : Workload.inputBeside(file);
      workloads.add(
          new Workload(
              namesDiffer ? name(file) : file.toString(),
              file,
              Objects.requireNonNull(programs.get(file)),
              given != null ? given : beside));
    }
    return workloads;
  }

  /** A main.gtlc is named after its folder. */
  private static String name(Path file) {
    Path folder = file.toAbsolutePath().normalize().getParent();
    return file.endsWith(ProgramFiles.MAIN) && folder != null && folder.getFileName() != null
        ? String.valueOf(folder.getFileName())
        : Workload.stem(file);
  }

  /** A file that another program imports is a part of that, and no program of its own. */
  private static List<Path> withoutImported(Terminal terminal, Map<Path, TypedTree> programs) {
    Map<Path, Path> importers = new HashMap<>();
    programs.forEach(
        (file, program) ->
            program.files().files().stream()
                .skip(1)
                .forEach(
                    module ->
                        importers.putIfAbsent(
                            real(real(file).resolveSibling(program.files().relativeName(module))),
                            file)));
    List<Path> files = new ArrayList<>();
    for (Path file : programs.keySet()) {
      Path importer = importers.get(real(file));
      if (importer == null) {
        files.add(file);
      } else {
        terminal.note("taking " + file + " only as a part of " + importer + ", which imports it");
      }
    }
    return files;
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException failure) {
      throw CommandFailure.file("read", file.toString(), failure);
    }
  }

  private static Path longInput(Path program) {
    Path input = Workload.longInputBeside(program);
    if (!Files.isRegularFile(input)) {
      throw CommandFailure.usage("--long needs the file " + input);
    }
    return input;
  }

  private static List<Path> files(String argument) {
    if (argument.equals(SourceFiles.STANDARD_STREAM)) {
      throw CommandFailure.usage("bench needs the program in a file");
    }
    Path path = SourceFiles.path(argument).normalize();
    if (!Files.isDirectory(path)) {
      if (Language.CAST.isExtensionOf(path.toString())) {
        throw CommandFailure.usage(argument + " has no annotations to remove: give its source");
      }
      return List.of(path);
    } else if (Files.isRegularFile(path.resolve(ProgramFiles.MAIN))) {
      return List.of(path.resolve(ProgramFiles.MAIN));
    }
    try (Stream<Path> entries = Files.list(path)) {
      List<Path> programs =
          entries
              .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
              .sorted()
              .map(entry -> Files.isDirectory(entry) ? entry.resolve(ProgramFiles.MAIN) : entry)
              .filter(
                  file ->
                      Language.SURFACE.isExtensionOf(file.toString()) && Files.isRegularFile(file))
              .toList();
      if (programs.isEmpty()) {
        throw CommandFailure.usage(
            "there is no .gtlc or .grift file, and no folder with a "
                + ProgramFiles.MAIN
                + ", in "
                + argument);
      }
      return programs;
    } catch (IOException failure) {
      throw CommandFailure.file("read", argument, failure);
    }
  }
}
