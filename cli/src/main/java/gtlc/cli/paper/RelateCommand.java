package gtlc.cli.paper;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.OptionValues;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Paper;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "relate",
    description = "Test two core terms against the step-indexed logical relation.",
    footer = {
      "",
      "Exit status: 0 held on the arguments tried, 1 refuted, 3 rejected or outside",
      "the core, 5 inconclusive."
    })
public final class RelateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin TermPair terms = new TermPair();

  @Option(
      names = "--steps",
      paramLabel = "K",
      description = "The step index (default: ${DEFAULT-VALUE}).")
  int steps = 100;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Reduce a term at most N steps to find its end (default: ${DEFAULT-VALUE}).")
  long maxSteps = 100_000;

  public RelateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (steps < 0 || steps > Paper.LARGEST_STEP_INDEX) {
      throw CommandFailure.usage(
          "--steps needs an index from 0 to " + Paper.LARGEST_STEP_INDEX + ", but got " + steps);
    }
    long stepsPerRun = OptionValues.maxSteps(maxSteps);
    return terms.compare(terminal, (less, more) -> Paper.relate(less, more, steps, stepsPerRun));
  }
}
