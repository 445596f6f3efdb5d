package gtlc.cli.program;

import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "cast", description = "Print the program in the cast calculus.")
public final class ShowCastCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  public ShowCastCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.print(SourceFiles.load(terminal, file).print());
    return ExitStatus.OK;
  }
}
