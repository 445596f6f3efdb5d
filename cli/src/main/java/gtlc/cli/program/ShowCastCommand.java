package gtlc.cli.program;

import gtlc.cli.shell.CastsOption;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "cast", description = "Print the program in the cast calculus.")
public final class ShowCastCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin CastsOption casts = new CastsOption();

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  public ShowCastCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.print(casts.load(terminal, file).print());
    return ExitStatus.OK;
  }
}
