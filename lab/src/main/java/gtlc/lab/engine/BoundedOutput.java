package gtlc.lab.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Keeps a program's output up to a limit, and then fails, which stops the program. */
final class BoundedOutput extends OutputStream {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final int limit;

  BoundedOutput(int limit) {
    this.limit = limit;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] more, int offset, int length) throws IOException {
    int room = limit - bytes.size();
    bytes.write(more, offset, Math.min(length, room));
    if (length > room) {
      throw new IOException("it is too long to compare, over " + limit + " bytes");
    }
  }

  int size() {
    return bytes.size();
  }

  String text() {
    return bytes.toString(UTF_8);
  }
}
