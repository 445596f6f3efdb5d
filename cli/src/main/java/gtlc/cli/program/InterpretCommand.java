package gtlc.cli.program;

import gtlc.cli.shell.OptionValues;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.CastTerm;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "interpret", description = "Run a program in the reference interpreter.")
public final class InterpretCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Give up after N steps of the machine, with exit status 5.")
  long maxSteps = Long.MAX_VALUE;

  public InterpretCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    long steps = OptionValues.maxSteps(maxSteps);
    CastTerm term = SourceFiles.load(terminal, file);
    return terminal.report(term.interpret(terminal.in(), terminal.out(), steps));
  }
}
