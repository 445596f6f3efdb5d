package gtlc.cli.program;

import gtlc.backend.load.CompiledProgram;
import gtlc.cli.shell.LevelOption;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Compile a program in memory and run it.")
public final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin LevelOption level = new LevelOption();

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
    CompiledProgram program = SourceFiles.load(terminal, file, level::compile);
    return terminal.report(program.run(terminal.in(), terminal.out()));
  }
}
