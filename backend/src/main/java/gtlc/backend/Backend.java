package gtlc.backend;

import gtlc.castinsert.CastProgram;

/** From a cast term to JVM classes. */
@SuppressWarnings("DoNotCallSuggester")
public final class Backend {
  private Backend() {}

  public static CompiledProgram compile(CastProgram program, Level level) {
    throw new UnsupportedOperationException("the back end is not written yet");
  }

  /** Also lints the intermediate form after each pass and verifies every class. */
  public static CompiledProgram compileChecked(CastProgram program, Level level) {
    throw new UnsupportedOperationException("the back end is not written yet");
  }
}
