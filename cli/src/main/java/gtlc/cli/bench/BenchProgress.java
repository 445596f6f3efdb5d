package gtlc.cli.bench;

import gtlc.cli.shell.CountProgress;
import gtlc.cli.shell.Terminal;
import gtlc.lab.bench.Bench;
import gtlc.lab.results.Figures;
import gtlc.runtime.outcome.Text;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal, and elsewhere a line for each program and then one every so often. */
final class BenchProgress implements Bench.Observer, AutoCloseable {
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);

  private final Terminal terminal;
  private Instant start = Instant.now();
  private Instant lastLine = start;
  private @Nullable CountProgress bar;
  private String current = "";
  private int total = -1;
  private int done;

  BenchProgress(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void notice(String text) {
    close();
    terminal.note(text);
    lastLine = Instant.now();
  }

  @Override
  public void compiling(String program, int compiled, int all) {
    String text = "compiling " + program + " (" + compiled + " of " + all + ")";
    if (terminal.interactive()) {
      show(text);
    } else if (isLineDue()) {
      notice(text);
    }
  }

  @Override
  public boolean proceed(String program, int remaining) {
    if (total < 0) {
      start = Instant.now();
    }
    total = Math.max(total, remaining);
    done = total - remaining;
    if (terminal.interactive()) {
      show(program);
    } else if (!program.equals(current) || isLineDue()) {
      double spent = Duration.between(start, Instant.now()).toMillis() / 1e3;
      String time = done == 0 ? "" : ", about " + Figures.duration(spent * remaining / done);
      notice(
          "timing "
              + program
              + " ("
              + Figures.count(remaining, "run")
              + " left in all"
              + time
              + ")");
    }
    current = program;
    return true;
  }

  private boolean isLineDue() {
    return Instant.now().isAfter(lastLine.plus(BETWEEN_LINES));
  }

  private void show(String message) {
    if (bar == null) {
      bar = new CountProgress(terminal, "Runs", total);
    }
    bar.stepTo(done, Text.printable(message));
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
