package gtlc.cli;

import gtlc.castinsert.insert.Programs;
import gtlc.castinsert.term.CastProgram;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.read.Decoder;
import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * From a FILE on the command line to a program. Whatever goes wrong is a {@link CommandFailure}.
 */
final class SourceFiles {
  static final String STANDARD_STREAM = "-";
  static final String DESCRIPTION = "A .gtlc, .grift or .cast file, or - for standard input.";

  private SourceFiles() {}

  /** The program in the cast calculus. */
  static CastProgram load(Terminal terminal, String file) {
    return load(terminal, file, name(file), Programs::load);
  }

  /** What the phases make of the file, which messages call by the given name. */
  static <T> T load(
      Terminal terminal, String file, String name, Function<Source, Checked<T>> phases) {
    Checked<T> checked;
    try {
      checked = Decoder.decode(name, read(terminal, file)).flatMap(phases);
    } catch (OutOfMemoryError exhausted) {
      Span start = new Span(Source.of(name, ""), 1, 1, 1, 1);
      Diagnostic tooLarge =
          new Diagnostic(start, "limit", "there is not enough memory to compile this program");
      throw CommandFailure.rejected(List.of(tooLarge.withHint(CommandFailure.LARGER_HEAP)));
    }
    if (checked instanceof Checked.Accepted<T> accepted) {
      return accepted.value();
    }
    throw CommandFailure.rejected(checked.diagnostics());
  }

  /** The content, or just enough of it to show that it is past the limit on size. */
  static byte[] read(Terminal terminal, String file) {
    try {
      if (file.equals(STANDARD_STREAM)) {
        return readToLimit(terminal.in());
      }
      try (InputStream content = Files.newInputStream(path(file))) {
        return readToLimit(content);
      }
    } catch (IOException failure) {
      throw CommandFailure.file("read", name(file), failure);
    }
  }

  private static byte[] readToLimit(InputStream content) throws IOException {
    // Unbuffered, some JDKs' FileInputStream would seek here, which a pipe refuses.
    return new BufferedInputStream(content).readNBytes(Limits.MAX_SOURCE_BYTES + 1);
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

  static boolean hasSourceExtension(String file) {
    String lower = file.toLowerCase(Locale.ROOT);
    return lower.endsWith(".gtlc") || lower.endsWith(".grift") || lower.endsWith(".cast");
  }
}
