package gtlc.cli;

import gtlc.runtime.outcome.Text;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.IntSupplier;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point: runs one command line, and turns every failure into a message and a status. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(Terminal.system(), arguments));
  }

  /** Gives the exit status. */
  public static int run(Terminal terminal, String... arguments) {
    return attempt(terminal, () -> execute(terminal, arguments));
  }

  /** The model of the whole command line, from which the man page and completion are made. */
  public static CommandLine allCommands() {
    return Commands.forArguments(Terminal.system());
  }

  private static int execute(Terminal terminal, String... arguments) {
    // `run FILE` has nothing to parse, and starting picocli would be a third of its time.
    if (arguments.length == 2 && arguments[0].equals("run") && !arguments[1].startsWith("-")) {
      RunCommand run = new RunCommand(terminal);
      run.file = arguments[1];
      return run.call();
    }
    if (arguments.length > 0 && arguments[0].equals("help")) {
      String[] asOption = Arrays.copyOfRange(arguments, 1, arguments.length + 1);
      asOption[arguments.length - 1] = "--help";
      return execute(terminal, asOption);
    }
    CommandLine commandLine = Commands.forArguments(terminal, arguments);
    try {
      ParseResult parsed = commandLine.parseArgs(arguments);
      String help = Usage.requestedHelp(parsed);
      if (help != null) {
        terminal.print(help);
        return ExitStatus.OK;
      }
      return new CommandLine.RunLast().execute(parsed);
    } catch (ParameterException mistake) {
      throw Usage.failure(mistake);
    }
  }

  /** Gives the action's status, or reports its failure and gives the status of that. */
  static int attempt(Terminal terminal, IntSupplier action) {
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
