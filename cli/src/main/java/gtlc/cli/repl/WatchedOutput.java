package gtlc.cli.repl;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, which knows whether it is in the middle of a line, and whether it has failed.
 */
final class WatchedOutput extends FilterOutputStream {
  private volatile boolean isInLine;
  private volatile @Nullable IOException failure;

  WatchedOutput(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
      isInLine = length > 0 ? bytes[offset + length - 1] != '\n' : isInLine;
    } catch (IOException refused) {
      failure = refused;
      throw refused;
    }
  }

  boolean isInLine() {
    return isInLine && failure == null;
  }

  @Nullable IOException failure() {
    return failure;
  }
}
