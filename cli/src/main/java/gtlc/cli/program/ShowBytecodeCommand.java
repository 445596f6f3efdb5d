package gtlc.cli.program;

import gtlc.backend.load.CompiledProgram;
import gtlc.cli.shell.CastsOption;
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
  @Mixin CastsOption casts = new CastsOption();

  @Parameters(paramLabel = "FILE", description = SourceFiles.DESCRIPTION)
  String file = "";

  public ShowBytecodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    CompiledProgram program = casts.compile(terminal, file, level.level());
    terminal.print(program.disassemble());
    return ExitStatus.OK;
  }
}
