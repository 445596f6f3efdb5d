package gtlc.cli.shell;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/** Writes the files that commands make. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Replaces the file in one step, so that a failure leaves the old one whole. */
  public static void write(String file, byte[] content) {
    writeWith(file, content);
  }

  /** The same, for a file that all may run whom the umask allows. */
  public static void writeExecutable(String file, byte[] content) {
    if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
      writeWith(
          file,
          content,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxrwxrwx")));
    } else {
      write(file, content);
    }
  }

  private static void writeWith(String file, byte[] content, FileAttribute<?>... mode) {
    Path path = SourceFiles.path(file);
    try {
      if (!Files.exists(path)) {
        replace(path, content, mode);
      } else if (Files.isRegularFile(path)) {
        replace(path.toRealPath(), content, mode);
      } else {
        // A device or a pipe is written to, never replaced.
        Files.write(path, content);
      }
    } catch (IOException failure) {
      throw CommandFailure.file("write", file, failure);
    }
  }

  private static void replace(Path target, byte[] content, FileAttribute<?>... mode)
      throws IOException {
    // Files.createTempFile would leave the result readable by its owner alone.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".gtlc-" + unique + ".tmp");
    try {
      Files.write(Files.createFile(draft, mode), content);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
