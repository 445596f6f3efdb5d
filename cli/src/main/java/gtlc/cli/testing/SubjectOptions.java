package gtlc.cli.testing;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.OptionValues;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Loader;
import gtlc.frontend.source.Bundle;
import gtlc.lab.engine.Subject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that run a program many times: its input, and its budget. */
final class SubjectOptions {
  /** Some seconds in the interpreter. */
  static final long STEPS_FOR_A_FILE = 200_000_000;

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Standard input for each run. Without it, the program's `;; in:` lines.")
  @Nullable String inputFile;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Call a run inconclusive after N steps (for a file, 200000000).")
  @Nullable Long maxSteps;

  private byte @Nullable [] input;

  long steps(long otherwise) {
    return maxSteps == null ? otherwise : OptionValues.maxSteps(maxSteps);
  }

  Subject subject(Terminal terminal, Bundle files) {
    if (inputFile == null) {
      return Subject.of(files);
    }
    byte[] bytes = input == null ? SourceFiles.read(terminal, inputFile) : input;
    if (bytes.length > Loader.MAX_BYTES) {
      throw CommandFailure.usage(
          "the input " + inputFile + " is over " + (Loader.MAX_BYTES >> 20) + " MiB");
    }
    input = bytes;
    return Subject.of(files, bytes);
  }
}
