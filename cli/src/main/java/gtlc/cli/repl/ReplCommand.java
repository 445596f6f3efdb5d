package gtlc.cli.repl;

import gtlc.cli.shell.CastsOption;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Session;
import java.io.FileInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "repl",
    description = "Enter definitions and expressions one at a time.",
    footer = {"", "At the prompt, :help lists the commands. Piped input is read without prompts."})
public final class ReplCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin CastsOption casts = new CastsOption();

  @Parameters(paramLabel = "FILE", arity = "0..*", description = "Programs to :load first.")
  List<String> files = new ArrayList<>();

  public ReplCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Session session = new Session(casts.strategy());
    CompletableFuture<?> warmUp = WarmUp.start();
    try (Lines lines = open(session, Thread.currentThread()::interrupt)) {
      if (lines.isInteractive()) {
        terminal.print("gtlc: :help lists the commands, and Ctrl-D leaves.\n");
      }
      warmUp.join();
      Repl repl = new Repl(terminal, session, lines);
      files.forEach(file -> repl.enter(Directive.LOAD + " " + file));
      return repl.run();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // It only saves time: JLine has the last word.
  private Lines open(Session session, Runnable onInterrupt) {
    boolean mayBeTerminal = terminal.in() instanceof FileInputStream && System.console() != null;
    Lines edited = mayBeTerminal ? EditedLines.open(session, onInterrupt) : null;
    return edited != null ? edited : new PipedLines(terminal.in(), onInterrupt);
  }
}
