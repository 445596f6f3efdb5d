package gtlc.cli.program;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** One input for several runs in turn. It is read only as far as some run asks for it. */
final class ReplayedInput {
  private static final int CHUNK = 1 << 13;

  private final InputStream source;
  private byte[] kept = new byte[CHUNK];
  private int length;
  private boolean hasEnded;

  ReplayedInput(InputStream source) {
    this.source = source;
  }

  InputStream fromStart() {
    return new InputStream() {
      private int position;

      @Override
      public int read() throws IOException {
        return has(position) ? Byte.toUnsignedInt(kept[position++]) : -1;
      }

      @Override
      public int read(byte[] bytes, int offset, int most) throws IOException {
        if (most == 0 || !has(position)) {
          return most == 0 ? 0 : -1;
        }
        int count = Math.min(most, length - position);
        System.arraycopy(kept, position, bytes, offset, count);
        position += count;
        return count;
      }
    };
  }

  private boolean has(int position) throws IOException {
    while (position == length && !hasEnded) {
      if (length == kept.length) {
        kept = Arrays.copyOf(kept, 2 * length);
      }
      int count = source.read(kept, length, Math.min(CHUNK, kept.length - length));
      hasEnded = count < 0;
      length += Math.max(0, count);
    }
    return position < length;
  }
}
