package gtlc.cli.program;

import gtlc.api.Gtlc;
import gtlc.api.SourceFile;
import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.CastsOption;
import gtlc.cli.shell.CommandFailure;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.InputOption;
import gtlc.cli.shell.OptionValues;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import gtlc.driver.CastTerm;
import gtlc.driver.Driver;
import gtlc.driver.TypedTree;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "interpret", description = "Run a program in the reference interpreter.")
public final class InterpretCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Give up after N steps of the machine, with exit status 5.")
  long maxSteps = Long.MAX_VALUE;

  @Option(
      names = "--casts",
      paramLabel = "NAME",
      description =
          "How types are enforced: merged (the default), lambda, monotonic, transient or erased. With all, or several names between commas, compare their outcomes.")
  String casts = Strategy.MERGED.toString();

  @Mixin InputOption input = new InputOption();

  @Option(names = "--json", description = OutcomeDocument.OPTION)
  boolean json;

  public InterpretCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    long steps = OptionValues.maxSteps(maxSteps);
    List<Strategy> strategies = CastsOption.several(casts);
    return input.feed(
        terminal,
        in -> {
          if (json) {
            return describe(strategies, in, steps);
          }
          return strategies.size() == 1
              ? interpret(strategies.get(0), in, steps)
              : compare(strategies, in, steps);
        });
  }

  private int interpret(Strategy strategy, InputStream in, long steps) {
    CastTerm term = SourceFiles.load(terminal, file, sources -> Driver.castTerm(sources, strategy));
    return terminal.report(term.interpret(in, terminal.out(), steps));
  }

  private int compare(List<Strategy> strategies, InputStream in, long steps) {
    TypedTree tree =
        SourceFiles.load(terminal, file, Driver::read)
            .typedTree()
            .orElseThrow(
                () ->
                    CommandFailure.usage(
                        SourceFiles.name(file)
                            + " has its casts in already: to compare strategies, give the program that it was printed from"));
    Comparison comparison = Comparison.run(tree, strategies, new ReplayedInput(in), steps);
    terminal.print(comparison.text());
    return comparison.isInconclusive() ? ExitStatus.INCONCLUSIVE : ExitStatus.OK;
  }

  private int describe(List<Strategy> strategies, InputStream in, long steps) {
    SourceFile source = SourceFiles.forApi(terminal, file);
    ReplayedInput replayed = new ReplayedInput(in);
    List<OutcomeDocument> runs = new ArrayList<>();
    for (Strategy strategy : strategies) {
      InputStream own = strategies.size() == 1 ? in : replayed.fromStart();
      runs.add(
          OutcomeDocument.of(
              source, strategy, (chosen, out) -> Gtlc.interpret(source, chosen, own, out, steps)));
    }
    return runs.size() == 1
        ? runs.get(0).print(terminal)
        : OutcomeDocument.printAll(runs, terminal);
  }
}
