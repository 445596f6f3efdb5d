package gtlc.cli.shell;

import gtlc.driver.StackTooSmall;
import gtlc.lab.process.StartFailure;
import gtlc.runtime.outcome.Text;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.IntSupplier;
import picocli.CommandLine.ExecutionException;

/** Turns every failure into a message and a status. */
public final class Attempt {
  private Attempt() {}

  /** Gives the action's status, or reports its failure and gives the status of that. */
  public static int status(Terminal terminal, IntSupplier action) {
    try {
      return action.getAsInt();
    } catch (RuntimeException | Error thrown) {
      Throwable cause = thrown instanceof ExecutionException ? thrown.getCause() : thrown;
      CommandFailure failure = explain(cause == null ? thrown : cause);
      terminal.printError(failure.text(terminal.colour()));
      return failure.status();
    }
  }

  private static CommandFailure explain(Throwable thrown) {
    if (thrown instanceof CommandFailure failure) {
      return failure;
    }
    if (thrown instanceof StartFailure failure) {
      return CommandFailure.usage(String.valueOf(failure.getMessage()));
    }
    if (thrown instanceof StackTooSmall overflow) {
      return new CommandFailure(
          ExitStatus.RUNTIME_ERROR, "gtlc: out of stack: " + overflow.explanation() + "\n");
    }
    if (thrown instanceof OutOfMemoryError) {
      return new CommandFailure(
          ExitStatus.RUNTIME_ERROR, "gtlc: out of memory: " + CommandFailure.LARGER_HEAP + "\n");
    }
    String place =
        Arrays.stream(thrown.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("gtlc."))
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .findFirst()
            .orElse("");
    String what = thrown.toString().lines().findFirst().orElse("");
    String text =
        ("gtlc: internal error: " + Text.printable(what) + place + "\n")
            + "This is a bug in gtlc. Please report it, with the command and the program.\n";
    if (Boolean.getBoolean("gtlc.trace")) {
      StringWriter trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      text += trace;
    }
    return new CommandFailure(ExitStatus.INTERNAL_ERROR, text);
  }
}
