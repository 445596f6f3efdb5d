package gtlc.driver;

import gtlc.backend.Pipeline;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.PassRunner;
import gtlc.backend.load.CastProfile;
import gtlc.backend.load.ClassFiles;
import gtlc.backend.load.CompiledProgram;
import gtlc.castinsert.term.CastProgram;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** What the back end can make of one program at one level. Each call starts afresh. */
public final class CodeGeneration {
  private final CastProgram program;
  private final Level level;

  CodeGeneration(CastProgram program, Level level) {
    this.program = program;
    this.level = level;
  }

  /** The names that {@link #formAfter} takes, in the order of the passes. */
  public static List<String> passNames() {
    return Pipeline.passNames();
  }

  public CompiledProgram classes() {
    return classes(new PassRunner(false, null));
  }

  /** Also checks the intermediate form after each pass, and has the JVM verify every class. */
  public CompiledProgram checkedClasses() {
    return classes(new PassRunner(true, null)).verified();
  }

  /** The program as text, in the intermediate form that this pass leaves it in. */
  public String formAfter(String pass) {
    PassRunner runner = new PassRunner(false, pass);
    classes(runner);
    return runner.shown();
  }

  /** Lists each check that remains at this level, with the ground types that reach it. */
  public String remainingChecks() {
    return DeepStack.call(() -> pipeline().explainChecks(program));
  }

  /**
   * Runs a build that counts what its casts do. It stops, as out of steps, once it has counted more
   * operations than the budget.
   */
  public CastProfile profile(InputStream input, OutputStream output, long budget) {
    ClassFiles counting = DeepStack.call(() -> pipeline().compileCounting(program));
    return CastProfile.measure(counting, input, output, budget);
  }

  ClassFiles classes(PassRunner runner) {
    return DeepStack.call(() -> new Pipeline(level, runner).compile(program));
  }

  private Pipeline pipeline() {
    return new Pipeline(level, new PassRunner(false, null));
  }
}
