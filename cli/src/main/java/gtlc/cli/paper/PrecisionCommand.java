package gtlc.cli.paper;

import gtlc.cli.shell.Terminal;
import gtlc.driver.Paper;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "precision",
    description = "Decide whether one core term is less precise than another.",
    footer = {"", "Exit status: 0 derivable, 1 not derivable, 3 rejected or outside the core."})
public final class PrecisionCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin TermPair terms = new TermPair();

  public PrecisionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return terms.compare(terminal, Paper::precision);
  }
}
