package gtlc.cli;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.Version;
import gtlc.driver.Language;
import gtlc.runtime.outcome.Text;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** What gtlc says about its own command line: help, the version, and mistakes. */
final class Usage {
  private Usage() {}

  /** The text that {@code --help} or {@code --version} asked for, or null if neither did. */
  static @Nullable String requestedHelp(ParseResult parsed) {
    for (CommandLine command : parsed.asCommandLineList()) {
      if (command.isUsageHelpRequested()) {
        return help(command);
      }
      if (command.isVersionHelpRequested()) {
        return "gtlc " + Version.current() + "\n";
      }
    }
    return null;
  }

  private static String help(CommandLine command) {
    return command.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  static CommandFailure failure(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    boolean wantsCommand = !command.getSubcommands().isEmpty();
    String name = command.getCommandSpec().qualifiedName();
    String problem = String.valueOf(mistake.getMessage());
    String advice = command.getHelp().fullSynopsis() + "`" + name + " --help` says more.\n";
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (!unmatched.isUnknownOption()) {
        problem = (wantsCommand ? "unknown command '" : "unexpected argument '") + word + "'";
      }
      advice = hint(unmatched, name, wantsCommand) + advice;
    } else if (wantsCommand && problem.startsWith("Missing required subcommand")) {
      problem = "no command given";
      advice = help(command);
    }
    String sentence = problem.substring(0, 1).toLowerCase(Locale.ROOT) + problem.substring(1);
    return new CommandFailure(
        ExitStatus.USAGE, "gtlc: " + Text.printable(sentence) + "\n" + advice);
  }

  private static String hint(
      UnmatchedArgumentException unmatched, String name, boolean wantsCommand) {
    String word = Text.printable(unmatched.getUnmatched().get(0));
    if (!wantsCommand || unmatched.isUnknownOption()) {
      return "";
    }
    Set<String> commands = unmatched.getCommandLine().getSubcommands().keySet();
    return Language.namesProgram(word)
        ? "  hint: did you mean `" + name + " " + commands.iterator().next() + " " + word + "`?\n"
        : "  hint: the commands are " + String.join(", ", commands) + "\n";
  }
}
