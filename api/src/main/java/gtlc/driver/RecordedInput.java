package gtlc.driver;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Passes a program's input on, and keeps a copy of what was read. */
final class RecordedInput extends FilterInputStream {
  private final ByteArrayOutputStream copy = new ByteArrayOutputStream();

  RecordedInput(InputStream source) {
    super(source);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    copy.write(bytes, offset, Math.max(count, 0));
    return count;
  }

  /** The same input from its start. */
  RecordedInput again() {
    return new RecordedInput(new ByteArrayInputStream(copy.toByteArray()));
  }
}
