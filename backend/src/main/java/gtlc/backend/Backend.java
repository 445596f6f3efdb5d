package gtlc.backend;

import gtlc.castinsert.term.CastProgram;
import gtlc.frontend.source.DeepStack;
import java.io.InputStream;
import java.io.OutputStream;

/** From a cast term to JVM classes. {@link Pipeline} lists the passes. */
public final class Backend {
  private Backend() {}

  public static CompiledProgram compile(CastProgram program, Level level) {
    return DeepStack.call(() -> new Pipeline(level, false, false).compile(program));
  }

  /** Also lints the intermediate form after each pass and verifies every class. */
  public static CompiledProgram compileChecked(CastProgram program, Level level) {
    return DeepStack.call(() -> new Pipeline(level, true, false).compile(program).verified());
  }

  /** Lists each check that remains in optimised code, with the ground types that reach it. */
  public static String explainChecks(CastProgram program) {
    Pipeline pipeline = new Pipeline(Level.OPTIMIZED, false, false);
    return DeepStack.call(() -> RemainingChecks.describe(pipeline.analyze(program)));
  }

  /** Runs a build of the program that counts what its casts do. */
  public static CastProfile profile(
      CastProgram program, Level level, InputStream input, OutputStream output) {
    return profile(program, level, input, output, Long.MAX_VALUE);
  }

  /** Stops the program, as out of steps, once it has counted more operations than the budget. */
  public static CastProfile profile(
      CastProgram program, Level level, InputStream input, OutputStream output, long budget) {
    ClassFiles counting = DeepStack.call(() -> new Pipeline(level, false, true).compile(program));
    return CastProfile.measure(counting, input, output, budget);
  }
}
