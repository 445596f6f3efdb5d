package gtlc.cli.bench;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Driver;
import gtlc.driver.Language;
import gtlc.driver.TypedTree;
import gtlc.lab.bench.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    List<Path> files = arguments.stream().flatMap(each -> files(each).stream()).distinct().toList();
    boolean stemsDiffer = files.stream().map(Workload::stem).distinct().count() == files.size();
    return files.stream()
        .map(
            file -> {
              String path = file.toString();
              TypedTree program = SourceFiles.load(terminal, path, Driver::typeCheck);
              String name = stemsDiffer ? Workload.stem(file) : path;
              Path beside = longInputs ? longInput(file) : Workload.inputBeside(file);
              return new Workload(name, file, program, given != null ? given : beside);
            })
        .toList();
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
    }
    try (Stream<Path> entries = Files.list(path)) {
      List<Path> programs =
          entries
              .filter(file -> Language.SURFACE.isExtensionOf(file.toString()))
              .filter(file -> Files.isRegularFile(file) && !Workload.stem(file).startsWith("."))
              .sorted()
              .toList();
      if (programs.isEmpty()) {
        throw CommandFailure.usage("there is no .gtlc or .grift file in " + argument);
      }
      return programs;
    } catch (IOException failure) {
      throw CommandFailure.file("read", argument, failure);
    }
  }
}
