package gtlc.runtime.io;

import gtlc.runtime.outcome.Outcome;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** A write to the program's output failed, which ends the run. */
public final class OutputFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OutputFailure(IOException failure) {
    super(failure.getMessage(), failure, false, false);
  }

  public Outcome outcome() {
    String reason = getMessage();
    if (reason == null) {
      return new Outcome.OutputFailed("the stream refused it");
    }
    return meansClosedPipe(reason) ? new Outcome.OutputClosed() : new Outcome.OutputFailed(reason);
  }

  /**
   * Java gives no error number, only the system's words in the user's language. So break a pipe of
   * our own, and see whether the words are the same.
   */
  private static boolean meansClosedPipe(String reason) {
    if (reason.contains("pipe") || reason.contains("Pipe")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException brokenPipe) {
      return reason.equals(brokenPipe.getMessage());
    }
  }
}
