package gtlc.cli.paper;

import gtlc.cli.shell.CastsOption;
import gtlc.cli.shell.InputOption;
import gtlc.cli.shell.OptionValues;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.CastTerm;
import gtlc.runtime.outcome.Outcome;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "step", description = "Reduce a program step by step, showing each term and rule.")
public final class StepCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin CastsOption casts = new CastsOption();
  @Mixin InputOption input = new InputOption();

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Give up after N steps, with exit status 5 (default: ${DEFAULT-VALUE}).")
  long maxSteps = 1000;

  public StepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    long steps = OptionValues.maxSteps(maxSteps);
    CastTerm term = casts.load(terminal, file);
    Outcome outcome = input.feed(terminal, in -> term.trace(in, terminal.out(), steps));
    int status = terminal.report(outcome);
    if (outcome instanceof Outcome.Exhausted end && end.resource() == Outcome.Resource.STEPS) {
      terminal.printError("  hint: --max-steps N allows more steps than " + maxSteps + "\n");
    }
    return status;
  }
}
