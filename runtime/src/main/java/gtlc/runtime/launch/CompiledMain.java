package gtlc.runtime.launch;

import gtlc.runtime.failure.Failure;
import gtlc.runtime.io.Console;
import gtlc.runtime.io.OutputFailure;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Site;
import gtlc.runtime.outcome.Table;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The superclass of a compiled program: runs it once on a deep stack, and tells how it ended. */
public abstract class CompiledMain {
  private static final int INTERNAL_ERROR = 70;

  final String file;

  protected CompiledMain(String file) {
    this.file = file;
  }

  /** The program itself. */
  protected abstract void evaluate(Console console);

  /** The packed {@link Site}s. */
  protected abstract String sites();

  /** Lets go of the program's global variables, so that there is memory for a message. */
  protected abstract void release();

  /** Sets the flag of Note [Endless recursion]. */
  protected abstract void askForStackCheck(boolean wanted);

  /** Runs the program on the standard streams, reports any failure and exits. */
  public final void launch() {
    int status;
    String message;
    try {
      Console console =
          new Console(
              new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
      Outcome outcome = run(console, false);
      status = outcome.exitStatus();
      message = outcome.message();
    } catch (IllegalStateException bug) {
      status = INTERNAL_ERROR;
      message = "gtlc: internal error: " + bug.getMessage() + "\n";
    }
    if (!message.isEmpty()) {
      System.err.writeBytes(message.getBytes(StandardCharsets.UTF_8));
      System.err.flush();
    }
    if (status != 0) {
      System.exit(status);
    }
  }

  /**
   * Runs the program and flushes its output.
   *
   * @throws IllegalStateException if the compiled code itself is at fault
   */
  public final Outcome execute(InputStream input, OutputStream output) {
    return run(new Console(input, output), false);
  }

  /** Also waits for the program's thread, which unwinds some ten million frames a second. */
  public final Outcome executeAndJoin(InputStream input, OutputStream output) {
    return run(new Console(input, output), true);
  }

  private Outcome run(Console console, boolean joins) {
    return console.withWarning(ending(console, joins), file);
  }

  private Outcome ending(Console console, boolean joins) {
    ProgramRun run = new ProgramRun(this, console);
    Throwable thrown = run.execute(joins);
    if (thrown == null) {
      return new Outcome.Finished();
    } else if (thrown instanceof Failure failure) {
      return failure.outcome(new Table(sites()));
    } else if (thrown instanceof OutputFailure failure) {
      return failure.outcome();
    } else if (thrown instanceof StackOverflowError) {
      return new Outcome.Exhausted(file, Outcome.Resource.STACK, run.stackLimit());
    } else if (thrown instanceof OutOfMemoryError) {
      return new Outcome.Exhausted(file, Outcome.Resource.HEAP);
    } else if (thrown instanceof Interruption) {
      return new Outcome.Exhausted(file, Outcome.Resource.TIME);
    }
    throw new IllegalStateException("compiled code threw " + thrown, thrown);
  }
}
