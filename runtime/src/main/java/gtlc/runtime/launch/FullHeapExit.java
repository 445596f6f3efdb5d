package gtlc.runtime.launch;

import gtlc.runtime.io.Console;
import gtlc.runtime.outcome.Outcome;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * Ends the process on the word of a {@link HeapGauge}. Compiled code cannot be stopped, and takes
 * whatever room there is, so all that this needs is made beforehand.
 */
final class FullHeapExit {
  final HeapGauge gauge = new HeapGauge();
  private final OutputStream errors = new FileOutputStream(FileDescriptor.err);
  private final byte[] message;
  private final int status;

  FullHeapExit(String file) {
    Outcome outcome = new Outcome.Exhausted(file, Outcome.Resource.HEAP);
    message = outcome.message().getBytes(StandardCharsets.UTF_8);
    status = outcome.exitStatus();
    try {
      Class.forName("java.lang.Shutdown");
    } catch (ClassNotFoundException anotherJdk) {
      // Then it is not the class that halting would have to initialise.
    }
  }

  void take(Console console) {
    try {
      try {
        console.close();
      } finally {
        errors.write(message);
      }
    } catch (IOException nobodyIsListening) {
      // The status still tells.
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }
}
