package gtlc.reference;

import gtlc.castinsert.term.CastProgram;
import gtlc.runtime.io.Console;
import gtlc.runtime.io.OutputFailure;
import gtlc.runtime.launch.Interruption;
import gtlc.runtime.outcome.Outcome;
import java.io.InputStream;
import java.io.OutputStream;

/** The reference interpreter of the cast calculus: what compiled code is checked against. */
public final class Interpreter {
  private Interpreter() {}

  /** Runs the program on the calling thread, and flushes its output. */
  public static Outcome run(CastProgram program, InputStream input, OutputStream output) {
    return run(program, input, output, Long.MAX_VALUE);
  }

  /** Gives up after this many transitions of the machine, with an exhausted outcome. */
  public static Outcome run(
      CastProgram program, InputStream input, OutputStream output, long stepBudget) {
    Console console = new Console(input, output);
    Outcome outcome = evaluate(program, console, stepBudget);
    try {
      console.flush();
      return outcome;
    } catch (OutputFailure failure) {
      return outcome instanceof Outcome.Finished ? failure.outcome() : outcome;
    }
  }

  private static Outcome evaluate(CastProgram program, Console console, long stepBudget) {
    String file = program.source().name();
    try {
      new Machine(program, console, new Budget(file, stepBudget)).run();
      return new Outcome.Finished();
    } catch (Halt halt) {
      return halt.outcome();
    } catch (OutputFailure failure) {
      return failure.outcome();
    } catch (Interruption interruption) {
      return new Outcome.Exhausted(file, Outcome.Resource.TIME);
    } catch (OutOfMemoryError exhausted) {
      // The machine is garbage by now, so there is room again.
      return new Outcome.Exhausted(file, Outcome.Resource.HEAP);
    }
  }
}
