package gtlc.cli;

import gtlc.backend.CompiledProgram;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Compile a program in memory and run it.")
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin LevelOption level = new LevelOption();

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    CompiledProgram program = SourceFiles.load(terminal, file, level::compile);
    return terminal.report(program.run(terminal.in(), terminal.out()));
  }
}
