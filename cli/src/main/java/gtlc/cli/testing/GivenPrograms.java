package gtlc.cli.testing;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Driver;
import gtlc.driver.Language;
import gtlc.driver.TypedTree;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** From the files and directories on a command line to programs. */
final class GivenPrograms {
  private GivenPrograms() {}

  static List<Bundle> load(Terminal terminal, List<String> paths) {
    List<Bundle> programs = new ArrayList<>();
    for (String path : paths) {
      if (Files.isDirectory(SourceFiles.path(path))) {
        programs.addAll(below(terminal, path));
      } else {
        programs.add(SourceFiles.load(terminal, path, GivenPrograms::files));
      }
    }
    return programs;
  }

  /**
   * A file that another imports is only a part of that program. One that is rejected may well be
   * meant to be, so it is kept, to be counted.
   */
  private static List<Bundle> below(Terminal terminal, String directory) {
    List<Bundle> all =
        SourceFiles.below(directory).stream()
            .map(file -> SourceFiles.load(terminal, file, GivenPrograms::filesIfAccepted))
            .toList();
    Set<Path> imported =
        all.stream()
            .flatMap(program -> program.files().stream().skip(1))
            .map(file -> SourceFiles.path(file.name()).normalize())
            .collect(Collectors.toSet());
    return all.stream()
        .filter(program -> !imported.contains(SourceFiles.path(program.main().name()).normalize()))
        .toList();
  }

  private static Checked<Bundle> files(Sources sources) {
    return Driver.read(sources)
        .map(stage -> stage.typedTree().map(TypedTree::files).orElseGet(() -> alone(sources)));
  }

  private static Checked<Bundle> filesIfAccepted(Sources sources) {
    Checked<Bundle> files = files(sources);
    return files.diagnostics().isEmpty() ? files : new Checked.Accepted<>(alone(sources));
  }

  private static Bundle alone(Sources sources) {
    return Bundle.of(List.of(sources.main()));
  }

  /** A program of the surface language. The reason completes a refusal of any other. */
  static TypedTree surface(Terminal terminal, String file, String reason) {
    return SourceFiles.load(
        terminal,
        file,
        sources -> {
          if (Language.of(sources.main()) == Language.CAST) {
            throw CommandFailure.usage(
                sources.main().name() + " is in the cast calculus, " + reason);
          }
          return Driver.typeCheck(sources);
        });
  }
}
