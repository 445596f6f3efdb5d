package gtlc.cli.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes the files that commands make. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Replaces the file in one step, so that a failure leaves the old one whole. */
  public static void write(String file, byte[] content) {
    Path path = SourceFiles.path(file);
    try {
      if (!Files.exists(path)) {
        replace(path, content);
      } else if (Files.isRegularFile(path)) {
        replace(path.toRealPath(), content);
      } else {
        // A device or a pipe is written to, never replaced.
        Files.write(path, content);
      }
    } catch (IOException failure) {
      throw CommandFailure.file("write", file, failure);
    }
  }

  private static void replace(Path target, byte[] content) throws IOException {
    // Files.createTempFile would leave the result readable by its owner alone.
    Path draft = target.resolveSibling(".gtlc-" + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
