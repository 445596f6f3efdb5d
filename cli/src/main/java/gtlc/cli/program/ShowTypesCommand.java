package gtlc.cli.program;

import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Language;
import gtlc.driver.Questions;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Sources;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "types",
    description = "Print the type of each definition, with Dyn? where nobody wrote the Dyn.")
public final class ShowTypesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "A .gtlc or .grift file, or - for standard input.")
  String file = "";

  @Option(
      names = "--derivation",
      description = "Print the typing derivation, with the premises that become casts.")
  boolean derivation;

  @Option(names = "--latex", description = "Print the derivation as a LaTeX document.")
  boolean latex;

  public ShowTypesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.print(SourceFiles.load(terminal, file, this::answer));
    return ExitStatus.OK;
  }

  private Checked<String> answer(Sources sources) {
    if (Language.of(sources.main()) == Language.CAST) {
      throw CommandFailure.usage(
          sources.main().name()
              + " is in the cast calculus; `gtlc show cast` prints it with the type of each variable");
    } else if (latex) {
      return Questions.derivationLatex(sources);
    }
    return derivation ? Questions.derivationTrees(sources) : Questions.definitionTypes(sources);
  }
}
