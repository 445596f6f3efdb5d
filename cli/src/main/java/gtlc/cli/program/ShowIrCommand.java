package gtlc.cli.program;

import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.CastsOption;
import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.LevelOption;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.CodeGeneration;
import gtlc.driver.Driver;
import gtlc.runtime.outcome.Text;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ir", description = "Print the program in an intermediate form of the back end.")
public final class ShowIrCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin LevelOption level = new LevelOption();
  @Mixin CastsOption casts = new CastsOption();

  @Option(
      names = "--after",
      paramLabel = "PASS",
      completionCandidates = PassNames.class,
      description = "The pass to stop after, by default the last: ${COMPLETION-CANDIDATES}.")
  @Nullable String after;

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  public ShowIrCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<String> passes = CodeGeneration.passNames();
    String pass = after == null ? passes.get(passes.size() - 1) : after;
    if (!passes.contains(pass)) {
      throw CommandFailure.usage(
          "there is no pass `"
              + Text.printable(pass)
              + "`: choose from "
              + String.join(", ", passes));
    }
    Strategy strategy = casts.strategy();
    terminal.print(
        SourceFiles.<String>load(
            terminal,
            file,
            source ->
                Driver.castTerm(source, strategy)
                    .map(term -> term.at(level.level()).formAfter(pass))));
    return ExitStatus.OK;
  }

  /** For the help, and for completion in a shell. */
  static final class PassNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return CodeGeneration.passNames().iterator();
    }
  }
}
