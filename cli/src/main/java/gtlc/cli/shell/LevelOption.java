package gtlc.cli.shell;

import gtlc.backend.ir.Level;
import picocli.CommandLine.Option;

/** The option of every command that generates code. */
public final class LevelOption {
  @Option(names = "-O0", description = "Remove no cast at compile time.")
  boolean unoptimized;

  public Level level() {
    return unoptimized ? Level.O0 : Level.OPTIMIZED;
  }
}
