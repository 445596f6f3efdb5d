package gtlc.cli;

import gtlc.driver.Paper;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "precision",
    description = "Decide whether one core term is less precise than another.",
    footer = {"", "Exit status: 0 derivable, 1 not derivable, 3 rejected or outside the core."})
final class PrecisionCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin TermPair terms = new TermPair();

  PrecisionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return terms.compare(terminal, Paper::precision);
  }
}
