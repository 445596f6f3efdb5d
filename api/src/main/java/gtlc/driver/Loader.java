package gtlc.driver;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.read.Decoder;
import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Sources;
import gtlc.frontend.source.Span;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * From a file to a source, and on through the stages that a caller wants.
 *
 * @param heapAdvice how this caller's user can get a larger heap
 */
public record Loader(String heapAdvice) {
  /** The most bytes that a source may have. */
  public static final int MAX_BYTES = Limits.MAX_SOURCE_BYTES;

  /** The content, or just enough of it to show that it is over {@link #MAX_BYTES}. */
  public static byte[] read(Path file) throws IOException {
    try (InputStream content = Files.newInputStream(file)) {
      return read(content);
    }
  }

  /** As {@link #read(Path)}, and leaves the stream open. */
  public static byte[] read(InputStream content) throws IOException {
    // Unbuffered, some JDKs' FileInputStream would seek here, which a pipe refuses.
    return new BufferedInputStream(content).readNBytes(MAX_BYTES + 1);
  }

  /** Why a file could not be used, in the system's words and without its name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
      return refusal.getReason();
    }
    return String.valueOf(failure.getMessage());
  }

  /** A program that starts from this source, and finds its imports beside the location. */
  public static Sources onDisk(Source main, Path location) {
    return new DiskSources(main, location);
  }

  /** The source in some bytes, which messages call by the given name. */
  public static Checked<Source> decode(String name, byte[] content) {
    return Decoder.decode(name, content);
  }

  /**
   * What the stages make of the content, which messages call by the given name. They share one deep
   * stack. If the heap or a limited stack runs out on the way, the program is rejected as too
   * large.
   */
  public <T> Checked<T> load(
      String name, Supplier<byte[]> content, Function<Source, Checked<T>> stages) {
    try {
      Checked<Source> decoded = decode(name, content.get());
      return DeepStack.call(() -> decoded.flatMap(stages));
    } catch (OutOfMemoryError exhausted) {
      String message = "there is not enough memory to compile this program";
      return new Checked.Rejected<>(tooLarge(name, message).withHint(heapAdvice));
    } catch (StackTooSmall exhausted) {
      return new Checked.Rejected<>(tooLarge(name, exhausted.explanation()));
    }
  }

  private static Diagnostic tooLarge(String name, String message) {
    return new Diagnostic(new Span(Source.of(name, ""), 1, 1, 1, 1), "limit", message);
  }
}
