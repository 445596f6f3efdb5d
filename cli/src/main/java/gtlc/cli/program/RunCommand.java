package gtlc.cli.program;

import gtlc.api.Gtlc;
import gtlc.api.Optimization;
import gtlc.api.SourceFile;
import gtlc.backend.ir.Level;
import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.CastsOption;
import gtlc.cli.shell.InputOption;
import gtlc.cli.shell.LevelOption;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import java.io.InputStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Compile a program in memory and run it.")
public final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin LevelOption level = new LevelOption();
  @Mixin CastsOption casts = new CastsOption();
  @Mixin InputOption input = new InputOption();

  @Option(names = "--json", description = OutcomeDocument.OPTION)
  boolean json;

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  public RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** As if the command line were {@code run FILE}. */
  public RunCommand(Terminal terminal, String file) {
    this(terminal);
    this.file = file;
  }

  @Override
  public Integer call() {
    return input.feed(terminal, in -> json ? describe(in) : run(in));
  }

  private int run(InputStream in) {
    return terminal.report(casts.compile(terminal, file, level.level()).run(in, terminal.out()));
  }

  private int describe(InputStream in) {
    Strategy strategy = casts.strategy();
    Optimization optimization = level.level() == Level.O0 ? Optimization.NONE : Optimization.FULL;
    SourceFile source = SourceFiles.forApi(terminal, file);
    return OutcomeDocument.of(
            source, strategy, (chosen, out) -> Gtlc.run(source, chosen, optimization, in, out))
        .print(terminal);
  }
}
