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
  private final Layout layout = new Layout();
  private final Environment topLevel = new Environment(layout.topLevel(), null);

  /** An interpreter in which each program may use the variables of those that it ran before. */
  public Interpreter() {}

  /** Runs the program on the calling thread, and flushes its output. */
  public static Outcome run(CastProgram program, InputStream input, OutputStream output) {
    return run(program, input, output, Long.MAX_VALUE);
  }

  /** Gives up after this many transitions of the machine, with an exhausted outcome. */
  public static Outcome run(
      CastProgram program, InputStream input, OutputStream output, long stepBudget) {
    Console console = new Console(input, output);
    return console.withWarning(
        new Interpreter().run(program, console, stepBudget), program.source().name());
  }

  /** Runs one more program, and flushes the console. */
  public Outcome run(CastProgram program, Console console, long stepBudget) {
    Outcome outcome = evaluate(program, console, stepBudget);
    try {
      console.flush();
      return outcome;
    } catch (OutputFailure failure) {
      return outcome instanceof Outcome.Finished ? failure.outcome() : outcome;
    }
  }

  private Outcome evaluate(CastProgram program, Console console, long stepBudget) {
    String file = program.source().name();
    int bound = layout.topLevel().size();
    try {
      new Machine(program, layout, topLevel, console, new Budget(file, stepBudget)).run();
      return new Outcome.Finished();
    } catch (Halt halt) {
      return halt.outcome();
    } catch (OutputFailure failure) {
      return failure.outcome();
    } catch (Interruption interruption) {
      return new Outcome.Exhausted(file, Outcome.Resource.TIME);
    } catch (OutOfMemoryError exhausted) {
      // The machine is garbage by now, and so is all that the program had bound.
      topLevel.truncate(bound);
      return new Outcome.Exhausted(file, Outcome.Resource.HEAP);
    }
  }
}
