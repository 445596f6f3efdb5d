package gtlc.cli.paper;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Driver;
import gtlc.driver.Paper;
import gtlc.driver.Questions;
import gtlc.frontend.source.Source;
import gtlc.reference.paper.report.Report;
import gtlc.reference.paper.typing.CoreTerm;
import java.io.File;
import java.util.function.BiFunction;
import picocli.CommandLine.Parameters;

/** The two files of a command that compares terms of the paper's core. */
final class TermPair {
  @Parameters(index = "0", paramLabel = "LESS", description = "The file of the less precise term.")
  String less = "";

  @Parameters(index = "1", paramLabel = "MORE", description = "The file of the more precise term.")
  String more = "";

  /** Prints the comparison's report, and gives the exit status for its answer. */
  int compare(Terminal terminal, BiFunction<CoreTerm, CoreTerm, Report> comparison) {
    if (less.equals(SourceFiles.STANDARD_STREAM) && more.equals(less)) {
      throw CommandFailure.usage("only one of the two terms can come from standard input");
    }
    Report report = comparison.apply(load(terminal, less), load(terminal, more));
    terminal.print(report.text());
    return switch (report.answer()) {
      case TRUE -> ExitStatus.OK;
      case FALSE -> ExitStatus.REFUTED;
      case UNKNOWN -> ExitStatus.INCONCLUSIVE;
    };
  }

  private static CoreTerm load(Terminal terminal, String file) {
    if (!file.equals(SourceFiles.STANDARD_STREAM) && !new File(file).exists()) {
      refuseText(file);
    }
    return SourceFiles.load(terminal, file, Paper::coreTerm);
  }

  /** Says what to do with a type or a term that is given in the place of a file's name. */
  private static void refuseText(String argument) {
    Source text = Source.of("", argument);
    if (Questions.isType(text)) {
      throw CommandFailure.usage(
          "LESS and MORE are files that hold terms, but " + argument + " is a type",
          Paper.FOR_TYPES);
    } else if (!argument.isBlank() && Driver.typeCheck(text).diagnostics().isEmpty()) {
      throw CommandFailure.usage(
          "LESS and MORE are files, but " + argument + " is a term",
          "save it in a file; if it has primitives such as `+`, compare it with `gtlc guarantee LESS MORE`");
    }
  }
}
