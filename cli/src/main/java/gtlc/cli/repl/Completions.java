package gtlc.cli.repl;

import gtlc.castinsert.term.Strategy;
import gtlc.driver.Language;
import gtlc.driver.Session;
import gtlc.frontend.source.FileNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The words that may stand at a place in an entry. */
final class Completions {
  private Completions() {}

  /** For a word that has been started after some text. JLine picks those that match it. */
  static Collection<String> of(String before, String word, Session session) {
    Directive directive = Directive.heading(before);
    if (before.isBlank() && word.startsWith(":")) {
      return Stream.of(Directive.values()).map(Directive::toString).toList();
    } else if (directive == Directive.CASTS) {
      return Stream.of(Strategy.values()).map(Strategy::toString).toList();
    }
    return directive == Directive.LOAD ? files(FileNames.directory(word)) : session.namesInScope();
  }

  private static List<String> files(String directory) {
    try (Stream<Path> files = Files.list(Path.of(directory))) {
      return files
          .map(file -> directory + file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
          .filter(name -> name.endsWith("/") || Language.SURFACE.isExtensionOf(name))
          .toList();
    } catch (IOException | InvalidPathException | UncheckedIOException unreadable) {
      return List.of();
    }
  }
}
