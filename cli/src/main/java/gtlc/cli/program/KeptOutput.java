package gtlc.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A program's output, kept in memory. A write past the limit fails, which ends an endless run. */
final class KeptOutput extends OutputStream {
  private static final int MOST_MEBIBYTES = 64;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (length > (MOST_MEBIBYTES << 20) - kept.size()) {
      throw new IOException(
          "no more than " + MOST_MEBIBYTES + " MiB of it can be kept for a report");
    }
    kept.write(bytes, offset, length);
  }

  String text() {
    return kept.toString(UTF_8);
  }
}
