package gtlc.cli.program;

import gtlc.backend.ir.Level;
import gtlc.cli.shell.CastsOption;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "optimized", description = "List the checks that the optimiser keeps, and why.")
public final class ShowOptimizedCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin CastsOption casts = new CastsOption();

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  public ShowOptimizedCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.print(casts.load(terminal, file).at(Level.OPTIMIZED).remainingChecks());
    return ExitStatus.OK;
  }
}
