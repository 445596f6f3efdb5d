package gtlc.cli;

import gtlc.driver.CastTerm;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "interpret", description = "Run a program in the reference interpreter.")
final class InterpretCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Give up after N steps of the machine, with exit status 5.")
  long maxSteps = Long.MAX_VALUE;

  InterpretCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (maxSteps < 0) {
      throw CommandFailure.usage("--max-steps needs a count of 0 or more, but got " + maxSteps);
    }
    CastTerm term = SourceFiles.load(terminal, file);
    return terminal.report(term.interpret(terminal.in(), terminal.out(), maxSteps));
  }
}
