package gtlc.cli;

import gtlc.backend.Level;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "optimized", description = "List the checks that the optimiser keeps, and why.")
final class ShowOptimizedCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  ShowOptimizedCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.print(SourceFiles.load(terminal, file).at(Level.OPTIMIZED).remainingChecks());
    return ExitStatus.OK;
  }
}
