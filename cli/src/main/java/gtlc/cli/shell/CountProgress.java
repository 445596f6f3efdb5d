package gtlc.cli.shell;

import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar that counts up to a known total, if standard error is a terminal. */
public final class CountProgress implements AutoCloseable {
  private static final int WIDTH = 79;

  private final @Nullable ProgressBar bar;

  public CountProgress(Terminal terminal, String things, int total) {
    bar =
        terminal.interactive()
            ? new ProgressBarBuilder()
                .setTaskName(things)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setConsumer(new ConsoleProgressBarConsumer(terminal.err(), WIDTH))
                .clearDisplayOnFinish()
                .build()
            : null;
  }

  public void step() {
    if (bar != null) {
      bar.step();
    }
  }

  public void stepTo(int done, String message) {
    if (bar != null) {
      bar.stepTo(done).setExtraMessage(message);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
