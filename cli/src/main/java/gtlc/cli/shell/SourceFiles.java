package gtlc.cli.shell;

import gtlc.api.SourceFile;
import gtlc.driver.CastTerm;
import gtlc.driver.Driver;
import gtlc.driver.Language;
import gtlc.driver.Loader;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.Sources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * From a FILE on the command line to a program. Whatever goes wrong is a {@link CommandFailure}.
 */
public final class SourceFiles {
  public static final String STANDARD_STREAM = "-";
  public static final String DESCRIPTION =
      "A .gtlc, .grift or .cast file, or - for standard input.";

  private static final Loader LOADER = new Loader(CommandFailure.LARGER_HEAP);

  private SourceFiles() {}

  /** The program in the cast calculus. */
  public static CastTerm load(Terminal terminal, String file) {
    return load(terminal, file, Driver::castTerm);
  }

  /** What the driver's stages make of the file. */
  public static <T> T load(Terminal terminal, String file, Function<Sources, Checked<T>> stages) {
    return accepted(
        terminal,
        LOADER.load(
            name(file),
            () -> read(terminal, file),
            main -> stages.apply(Loader.onDisk(main, location(file)))));
  }

  /** The value, once its warnings are printed. After errors they come last. */
  public static <T> T accepted(Terminal terminal, Checked<T> checked) {
    if (checked instanceof Checked.Accepted<T> accepted) {
      for (Diagnostic warning : checked.warnings()) {
        terminal.printError(warning.render(terminal.colour()));
      }
      return accepted.value();
    }
    throw CommandFailure.rejected(
        Stream.concat(checked.diagnostics().stream(), checked.warnings().stream()).toList());
  }

  /** The file as the API takes it. Each warning is printed once, however often it is run. */
  public static SourceFile forApi(Terminal terminal, String file) {
    Set<String> printed = new HashSet<>();
    return SourceFile.of(name(file), read(terminal, file))
        .locatedAt(location(file))
        .onWarning(
            warning -> terminal.printError(printed.add(warning.text()) ? warning.text() : ""));
  }

  /** The content, or just enough of it to show that it is past the limit on size. */
  public static byte[] read(Terminal terminal, String file) {
    try {
      return file.equals(STANDARD_STREAM) ? Loader.read(terminal.in()) : Loader.read(path(file));
    } catch (IOException failure) {
      throw CommandFailure.file("read", name(file), failure);
    }
  }

  /** The programs in a directory and in all that it holds, in order. */
  public static List<String> below(String directory) {
    // The dot makes the walk enter a directory that is named by a link.
    Path root = path(directory);
    try (Stream<Path> files = Files.walk(root.resolve("."))) {
      List<String> programs =
          files
              .filter(Files::isRegularFile)
              .map(file -> root.resolve(root.resolve(".").relativize(file)).toString())
              .filter(Language::namesProgram)
              .sorted()
              .toList();
      if (programs.isEmpty()) {
        throw CommandFailure.usage(directory + " holds no .gtlc, .grift or .cast file");
      }
      return programs;
    } catch (IOException failure) {
      throw CommandFailure.file("read", directory, failure);
    } catch (UncheckedIOException failure) {
      throw CommandFailure.file("read", directory, new IOException(failure.getMessage(), failure));
    }
  }

  /** Where the file's imports are looked for from. For standard input, the current directory. */
  public static Path location(String file) {
    return Path.of(file.equals(STANDARD_STREAM) ? "standard input" : file);
  }

  /** What messages call the file: its path as the user typed it. */
  public static String name(String file) {
    return file.equals(STANDARD_STREAM) ? "<stdin>" : file;
  }

  public static Path path(String file) {
    if (file.isEmpty()) {
      throw CommandFailure.usage("the file name is empty");
    }
    try {
      return Path.of(file);
    } catch (InvalidPathException invalid) {
      throw CommandFailure.usage(
          "cannot use the file name "
              + file
              + ": it is not valid on this system or in this locale");
    }
  }
}
