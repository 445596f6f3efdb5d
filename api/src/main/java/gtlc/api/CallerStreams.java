package gtlc.api;

import gtlc.runtime.launch.DeepThread;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * The streams that a caller lends to one run. An engine knows only of {@link IOException}s, so
 * anything else that they throw ends the run as one of those, and is kept for the caller.
 */
final class CallerStreams implements AutoCloseable {
  private interface Use {
    int run() throws IOException;
  }

  private final InputStream source;
  private final OutputStream sink;
  private volatile boolean returned;
  private volatile @Nullable Throwable thrown;

  CallerStreams(InputStream source, OutputStream sink) {
    this.source = source;
    this.sink = sink;
  }

  InputStream input() {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return use(source::read);
      }

      @Override
      public int available() throws IOException {
        return use(source::available);
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        return use(() -> source.read(bytes, offset, length));
      }
    };
  }

  /** Every write is flushed. */
  OutputStream output() {
    return new OutputStream() {
      @Override
      public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        use(() -> send(bytes, offset, length));
      }
    };
  }

  private int send(byte[] bytes, int offset, int length) throws IOException {
    sink.write(bytes, offset, length);
    sink.flush();
    if (sink instanceof PrintStream hidesFailures && hidesFailures.checkError()) {
      throw new IOException("the PrintStream has met an error");
    }
    return length;
  }

  private int use(Use use) throws IOException {
    if (returned) {
      throw new IOException("the call has returned");
    }
    int result;
    try {
      result = use.run();
    } catch (IOException | OutOfMemoryError | StackOverflowError knownToTheEngine) {
      throw knownToTheEngine;
    } catch (Throwable own) {
      thrown = thrown == null ? own : thrown;
      throw new IOException(own);
    }
    // One primitive can print, or skip white space, without end.
    DeepThread.poll();
    return result;
  }

  /** Throws what a stream threw, if one did. In other JVM languages that may be checked. */
  @SuppressWarnings("unchecked")
  <E extends Throwable> void rethrow() throws E {
    if (thrown != null) {
      throw (E) thrown;
    }
  }

  /** A run that was interrupted while it blocked must not use the streams when it wakes. */
  @Override
  public void close() {
    returned = true;
  }
}
