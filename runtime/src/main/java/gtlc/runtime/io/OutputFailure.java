package gtlc.runtime.io;

import gtlc.runtime.outcome.Outcome;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A write to the program's output failed, which ends the run. */
public final class OutputFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The words of {@code PipedOutputStream}, and those of Windows in English. */
  private static final Set<String> CLOSED_PIPE =
      Set.of("Pipe closed", "Read end dead", "The pipe is being closed", "The pipe has been ended");

  public OutputFailure(IOException failure) {
    super(failure.getMessage(), failure, false, false);
  }

  public Outcome outcome() {
    String reason = getMessage();
    if (reason == null) {
      return new Outcome.OutputFailed("the stream refused it");
    }
    return CLOSED_PIPE.contains(reason) || reason.equals(wordsForABrokenPipe())
        ? new Outcome.OutputClosed()
        : new Outcome.OutputFailed(reason);
  }

  /**
   * Java gives no error number, only the system's words in the user's language. So break a pipe of
   * our own to learn them.
   */
  private static @Nullable String wordsForABrokenPipe() {
    Pipe pipe;
    try {
      pipe = Pipe.open();
    } catch (IOException noPipeToBreak) {
      return "Broken pipe";
    }
    try (Pipe.SinkChannel sink = pipe.sink()) {
      pipe.source().close();
      sink.write(ByteBuffer.allocate(1));
      return null;
    } catch (IOException brokenPipe) {
      return brokenPipe.getMessage();
    }
  }
}
