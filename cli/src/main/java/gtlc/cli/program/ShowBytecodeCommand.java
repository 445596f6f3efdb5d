package gtlc.cli.program;

import gtlc.backend.load.CompiledProgram;
import gtlc.cli.shell.ExitStatus;
import gtlc.cli.shell.LevelOption;
import gtlc.cli.shell.SourceFiles;
import gtlc.cli.shell.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "bytecode", description = "Print the JVM classes that the program compiles to.")
public final class ShowBytecodeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin LevelOption level = new LevelOption();

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  public ShowBytecodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    CompiledProgram program = SourceFiles.load(terminal, file, level::compile);
    terminal.print(program.disassemble());
    return ExitStatus.OK;
  }
}
