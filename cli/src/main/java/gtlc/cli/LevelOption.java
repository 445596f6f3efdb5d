package gtlc.cli;

import gtlc.backend.CompiledProgram;
import gtlc.backend.Level;
import gtlc.driver.Driver;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Source;
import picocli.CommandLine.Option;

/** The option of every command that generates code. */
final class LevelOption {
  @Option(names = "-O0", description = "Remove no cast at compile time.")
  boolean unoptimized;

  Level level() {
    return unoptimized ? Level.O0 : Level.OPTIMIZED;
  }

  Checked<CompiledProgram> compile(Source source) {
    return Driver.classes(source, level());
  }
}
