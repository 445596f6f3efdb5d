package gtlc.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one entry reads: the lines that follow it. The rest of its last line is dropped. */
final class ProgramInput extends InputStream {
  private final Supplier<@Nullable String> lines;
  private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

  ProgramInput(Supplier<@Nullable String> lines) {
    this.lines = lines;
  }

  @Override
  public int read() {
    return current().read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    return current().read(bytes, offset, length);
  }

  private ByteArrayInputStream current() {
    String next = line.available() > 0 ? null : lines.get();
    if (next != null) {
      line = new ByteArrayInputStream((next + "\n").getBytes(UTF_8));
    }
    return line;
  }
}
