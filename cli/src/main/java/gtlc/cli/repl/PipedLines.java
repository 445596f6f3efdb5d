package gtlc.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.cli.shell.CommandFailure;
import gtlc.runtime.launch.Interruption;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** Lines from a pipe or a file, with no prompt and no echo. */
final class PipedLines implements Lines {
  private final BufferedReader reader;
  private final Object previousHandler;

  /** A read of standard input cannot be interrupted, so another thread waits for it. */
  private final ExecutorService waiter =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "gtlc input");
            thread.setDaemon(true);
            return thread;
          });

  private @Nullable Future<@Nullable String> pending;

  PipedLines(InputStream input, Runnable onInterrupt) {
    this.reader = new BufferedReader(new InputStreamReader(input, UTF_8));
    this.previousHandler = Signals.register("INT", onInterrupt);
  }

  @Override
  public @Nullable String entry() {
    StringBuilder entry = new StringBuilder();
    int open = 0;
    int counted = 0;
    for (String line = programInput(); line != null; line = programInput()) {
      entry.append(line).append('\n');
      OptionalInt more = Directive.openBrackets(entry.substring(counted));
      if (more.isPresent()) {
        open += more.getAsInt();
        counted = entry.length();
        if (open <= 0) {
          break;
        }
      }
    }
    return entry.isEmpty() ? null : entry.toString();
  }

  @Override
  public @Nullable String programInput() {
    Future<@Nullable String> read = pending == null ? waiter.submit(reader::readLine) : pending;
    pending = read;
    try {
      String line = read.get();
      pending = null;
      // Some shells start a pipe with a byte-order mark.
      return line != null && line.startsWith("\uFEFF") ? line.substring(1) : line;
    } catch (InterruptedException interrupted) {
      throw Interruption.create();
    } catch (ExecutionException failure) {
      throw CommandFailure.file(
          "read", "standard input", new IOException(String.valueOf(failure.getCause()), failure));
    }
  }

  @Override
  public boolean isInteractive() {
    return false;
  }

  @Override
  public void close() {
    waiter.shutdownNow();
    Signals.unregister("INT", previousHandler);
  }
}
