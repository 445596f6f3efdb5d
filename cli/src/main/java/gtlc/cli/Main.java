package gtlc.cli;

import gtlc.cli.program.RunCommand;
import gtlc.cli.shell.Attempt;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.Terminal;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point: runs one command line. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(Terminal.system(), arguments));
  }

  /** Gives the exit status. */
  public static int run(Terminal terminal, String... arguments) {
    return Attempt.status(terminal, () -> execute(terminal, arguments));
  }

  /** The model of the whole command line, from which the man page and completion are made. */
  public static CommandLine allCommands() {
    return Commands.forArguments(Terminal.system());
  }

  private static int execute(Terminal terminal, String... arguments) {
    // `run FILE` has nothing to parse, and starting picocli would be a third of its time.
    if (arguments.length == 2 && arguments[0].equals("run") && !arguments[1].startsWith("-")) {
      return new RunCommand(terminal, arguments[1]).call();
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
}
