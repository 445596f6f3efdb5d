package gtlc.driver;

import gtlc.backend.Backend;
import gtlc.backend.CastProfile;
import gtlc.backend.CompiledProgram;
import gtlc.backend.Level;
import gtlc.castinsert.term.CastProgram;
import gtlc.frontend.source.DeepStack;
import java.io.InputStream;
import java.io.OutputStream;

/** What the back end can make of one program at one level. Each call starts afresh. */
public final class CodeGeneration {
  private final CastProgram program;
  private final Level level;

  CodeGeneration(CastProgram program, Level level) {
    this.program = program;
    this.level = level;
  }

  public CompiledProgram classes() {
    return DeepStack.call(() -> Backend.compile(program, level));
  }

  /** Also checks the intermediate form after each pass, and has the JVM verify every class. */
  public CompiledProgram checkedClasses() {
    return DeepStack.call(() -> Backend.compileChecked(program, level));
  }

  /** Lists each check that the optimiser keeps, with the ground types that reach it. */
  public String remainingChecks() {
    if (level != Level.OPTIMIZED) {
      throw new IllegalStateException("every check remains at " + level);
    }
    return DeepStack.call(() -> Backend.explainChecks(program));
  }

  /**
   * Runs a build that counts what its casts do. It stops, as out of steps, once it has counted more
   * operations than the budget.
   */
  public CastProfile profile(InputStream input, OutputStream output, long budget) {
    return DeepStack.call(() -> Backend.profile(program, level, input, output, budget));
  }
}
