package gtlc.cli;

import gtlc.lab.bench.Bench;
import gtlc.runtime.outcome.Text;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal, and elsewhere a line for each program. It also keeps the time limit. */
final class BenchProgress implements Bench.Observer, AutoCloseable {
  private final Terminal terminal;
  private final Instant deadline;
  private final Instant start = Instant.now();
  private @Nullable CountProgress bar;
  private String current = "";
  private int total = -1;

  BenchProgress(Terminal terminal, Instant deadline) {
    this.terminal = terminal;
    this.deadline = deadline;
  }

  @Override
  public boolean proceed(String program, int remaining) {
    total = Math.max(total, remaining);
    int done = total - remaining;
    // However short the limit, something gets done, so that repeating the command ends.
    if ((done > 0 || total == 0) && !current.isEmpty() && Instant.now().isAfter(deadline)) {
      return false;
    }
    if (terminal.interactive()) {
      if (bar == null) {
        bar = new CountProgress(terminal, "Runs", total);
      }
      bar.stepTo(done, Text.printable(program));
    } else if (!program.equals(current)) {
      long spent = Duration.between(start, Instant.now()).toSeconds();
      String time = done == 0 ? "" : ", about " + spent * remaining / done + " s";
      terminal.printError(
          "gtlc: timing "
              + Text.printable(program)
              + " ("
              + remaining
              + " runs left"
              + time
              + ")\n");
    }
    current = program;
    return true;
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
