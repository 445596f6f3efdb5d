package gtlc.cli.bench;

import gtlc.cli.shell.CountProgress;
import gtlc.cli.shell.Terminal;
import gtlc.lab.bench.Bench;
import gtlc.runtime.outcome.Text;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal, and elsewhere a line for each program. */
final class BenchProgress implements Bench.Observer, AutoCloseable {
  private final Terminal terminal;

  private Instant start = Instant.now();
  private @Nullable CountProgress bar;
  private String current = "";
  private int total = -1;

  BenchProgress(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void resuming(Path file) {
    terminal.note("resuming " + file + "; --fresh would start again");
  }

  @Override
  public boolean proceed(String program, int remaining) {
    if (total < 0) {
      start = Instant.now();
    }
    total = Math.max(total, remaining);
    int done = total - remaining;

    if (terminal.interactive()) {
      if (bar == null) {
        bar = new CountProgress(terminal, "Runs", total);
      }
      bar.stepTo(done, Text.printable(program));
    } else if (!program.equals(current)) {
      long spent = Duration.between(start, Instant.now()).toSeconds();
      String time = done == 0 ? "" : ", about " + spent * remaining / done + " s";
      terminal.note("timing " + program + " (" + remaining + " runs left" + time + ")");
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
