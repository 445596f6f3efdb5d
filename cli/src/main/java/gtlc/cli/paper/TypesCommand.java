package gtlc.cli.paper;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Language;
import gtlc.driver.Questions;
import gtlc.frontend.source.Source;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "types",
    description = "Compare two types: consistency, precision, their meet and the cast.",
    footer = {
      "",
      "Quote each type for the shell: gtlc types '(Int -> Dyn)' '(Dyn -> Bool)'",
      "",
      "Exit status: 0 whatever the answers, 3 A or B is not a type."
    })
public final class TypesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "A", description = "A type of the surface language.")
  String first = "";

  @Parameters(index = "1", paramLabel = "B", description = "Another, to which A is cast.")
  String second = "";

  public TypesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (Language.namesProgram(first)) {
      throw CommandFailure.usage(
          "A and B are types, not files",
          "`gtlc show types "
              + first
              + "` prints the types in a program, and `gtlc precision` compares two terms");
    }
    terminal.print(
        SourceFiles.accepted(
            terminal, Questions.compareTypes(Source.of("<A>", first), Source.of("<B>", second))));
    return ExitStatus.OK;
  }
}
