package gtlc.cli.testing;

import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.ExitStatus;
import gtlc.driver.Executable;
import gtlc.lab.difftest.Setup;
import gtlc.lab.foreign.CommandText;
import gtlc.lab.foreign.ShellCommand;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to run a command of the user's. */
final class ShellOptions {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Stop a run of the command after this long (10).")
  @Nullable Double timeout;

  double timeout() {
    return timeout == null ? Setup.Against.USUAL_TIMEOUT : timeout;
  }

  /** Does some work with the command that an option gives, and then cleans up after it. */
  <T> T with(
      String option, String command, List<Strategy> strategies, Function<ShellCommand, T> work) {
    if (!command.contains(CommandText.FILE)) {
      throw CommandFailure.usage(
          option
              + " needs {} in its command, where the program's file goes, as in "
              + option
              + " './mycc {}'");
    } else if (strategies.size() > 1
        && !command.contains(CommandText.STRATEGY)
        && !command.contains("GTLC_CASTS")) {
      throw CommandFailure.usage(
          "with several strategies, "
              + option
              + " needs {casts} in its command, where the name of each goes");
    } else if (!Files.isExecutable(Path.of(Executable.SHELL))) {
      throw CommandFailure.usage(option + " needs " + Executable.SHELL + ", to run its command");
    }
    try (ShellCommand shell =
        new ShellCommand(command, Choice.seconds("--timeout", timeout(), false), Path.of(""))) {
      return work.apply(shell);
    } catch (IOException refused) {
      throw CommandFailure.file("make", "a temporary folder", refused);
    } catch (UncheckedIOException refused) {
      throw CommandFailure.file("run", "the command", Objects.requireNonNull(refused.getCause()));
    }
  }

  /** For a command that fails at once. The text is whole lines, safe to print. */
  static CommandFailure unusable(String text) {
    return new CommandFailure(
        ExitStatus.USAGE,
        "gtlc: "
            + text
            + "  note: each run starts in an empty folder of its own. A relative path still works if it has a / or a .\n"
            + "        in it and exists now, and $GTLC_START is the folder that gtlc was started in\n");
  }
}
