package gtlc.cli;

import gtlc.driver.CastTerm;
import gtlc.driver.Driver;
import gtlc.driver.Loader;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Source;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * From a FILE on the command line to a program. Whatever goes wrong is a {@link CommandFailure}.
 */
final class SourceFiles {
  static final String STANDARD_STREAM = "-";
  static final String DESCRIPTION = "A .gtlc, .grift or .cast file, or - for standard input.";

  private static final Loader LOADER = new Loader(CommandFailure.LARGER_HEAP);

  private SourceFiles() {}

  /** The program in the cast calculus. */
  static CastTerm load(Terminal terminal, String file) {
    return load(terminal, file, Driver::castTerm);
  }

  /** What the driver's stages make of the file. */
  static <T> T load(Terminal terminal, String file, Function<Source, Checked<T>> stages) {
    Checked<T> checked = LOADER.load(name(file), () -> read(terminal, file), stages);
    if (checked instanceof Checked.Accepted<T> accepted) {
      return accepted.value();
    }
    throw CommandFailure.rejected(checked.diagnostics());
  }

  /** The content, or just enough of it to show that it is past the limit on size. */
  static byte[] read(Terminal terminal, String file) {
    try {
      return file.equals(STANDARD_STREAM) ? Loader.read(terminal.in()) : Loader.read(path(file));
    } catch (IOException failure) {
      throw CommandFailure.file("read", name(file), failure);
    }
  }

  /** What messages call the file: its path as the user typed it. */
  static String name(String file) {
    return file.equals(STANDARD_STREAM) ? "<stdin>" : file;
  }

  static Path path(String file) {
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
