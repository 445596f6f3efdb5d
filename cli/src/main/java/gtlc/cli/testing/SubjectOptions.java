package gtlc.cli.testing;

import gtlc.cli.shell.OptionValues;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that run a program in gtlc many times. */
final class SubjectOptions {
  /** Some seconds in the interpreter. */
  static final long STEPS_FOR_A_FILE = 200_000_000;

  @Mixin InputOption input = new InputOption();

  @Mixin StrategiesOption strategies = new StrategiesOption();

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Call a run inconclusive after N steps (for a file, 200000000).")
  @Nullable Long maxSteps;

  long steps(long otherwise) {
    return maxSteps == null ? otherwise : OptionValues.maxSteps(maxSteps);
  }
}
