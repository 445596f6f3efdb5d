package gtlc.runtime.launch;

import gtlc.runtime.failure.Failure;
import gtlc.runtime.failure.Witness;
import gtlc.runtime.io.Console;
import org.jspecify.annotations.Nullable;

/**
 * The thread with a deep stack that a compiled program runs on. A failure is announced where it
 * happens, so that no one waits while millions of frames unwind.
 */
public final class ProgramThread extends Thread implements Witness {
  /** What a program may use. Only the part that it does use takes memory. */
  private static final long STACK_BYTES = 1200L << 20;

  private static final long SMALLEST_STACK_BYTES = 1L << 24;
  private static final long DEEP_BYTES = 1L << 24;
  private static final long NOTABLE_ALLOCATION_BYTES = 1L << 22;
  private static final long WATCH_MILLIS = 100;
  private static final int POLLS_PER_LOOK = 1 << 16;

  /** In a smaller heap, the JVM finds out soon enough that it is full. */
  private static final long LARGE_HEAP = 1L << 29;

  private final CompiledMain program;
  private final Console console;
  private final Object lock = new Object();
  private volatile long stackBase;
  private int polls;
  private boolean shouldCollect = Boolean.getBoolean("gtlc.collectWhenDeep");
  private long freeWhenFirstDeep;
  private boolean ended;
  private @Nullable Throwable cause;

  private ProgramThread(CompiledMain program, Console console, long stackBytes) {
    super(null, null, "program", stackBytes);
    this.program = program;
    this.console = console;
  }

  /** Runs the program, and gives what ended it early, if anything did. */
  static @Nullable Throwable execute(CompiledMain program, Console console) {
    // With a gauge, the rest is a margin for the time between two looks at it.
    long bytes = StackGauge.IS_AVAILABLE ? 2 * STACK_BYTES : STACK_BYTES;
    for (; ; bytes /= 2) {
      ProgramThread thread = new ProgramThread(program, console, bytes);
      thread.setDaemon(true);
      try {
        thread.start();
      } catch (OutOfMemoryError refused) {
        // The system limits address space: do with less.
        if (bytes <= SMALLEST_STACK_BYTES) {
          return refused;
        }
        continue;
      }
      return thread.await();
    }
  }

  @Override
  public void run() {
    try {
      stackBase = StackGauge.pointer();
      program.evaluate(console);
      end(null);
    } catch (Throwable failure) {
      end(failure);
    }
  }

  @Override
  public void witness(Throwable failure) {
    end(failure);
  }

  /** Called by compiled code when it finds the flag of Note [Endless recursion] raised. */
  public static void checkStack() {
    if (currentThread() instanceof ProgramThread thread && ++thread.polls % POLLS_PER_LOOK == 0) {
      thread.lookAtStack();
    }
  }

  private void lookAtStack() {
    long pointer = StackGauge.pointer();
    if (pointer == 0 || stackBase - pointer < DEEP_BYTES) {
      program.askForStackCheck(false);
    } else if (stackBase - pointer > STACK_BYTES) {
      throw Failure.announce(new StackOverflowError());
    } else if (shouldCollect) {
      collectIfAllocating();
    }
  }

  /**
   * Each young collection scans the whole stack, so under a deep one they must be rare. The serial
   * collector enlarges a small young generation only at a full collection, so the script that
   * chooses those options asks for one.
   */
  private void collectIfAllocating() {
    long free = Runtime.getRuntime().freeMemory();
    if (freeWhenFirstDeep == 0) {
      freeWhenFirstDeep = free;
    } else if (Math.abs(free - freeWhenFirstDeep) > NOTABLE_ALLOCATION_BYTES) {
      shouldCollect = false;
      System.gc();
    }
  }

  /** The page table tells early. The size of the process tells late, but on any page size. */
  private boolean mayBeDeep() {
    return stackBase != 0
        && (StackGauge.isTouched(stackBase - DEEP_BYTES)
            || StackGauge.residentBytes() > STACK_BYTES);
  }

  private void end(@Nullable Throwable failure) {
    synchronized (lock) {
      if (!ended) {
        ended = true;
        cause = failure;
        lock.notifyAll();
      }
    }
  }

  /** A running program cannot be stopped, so an interrupt is kept for afterwards. */
  private @Nullable Throwable await() {
    boolean interrupted = false;
    synchronized (lock) {
      while (!ended) {
        try {
          lock.wait(WATCH_MILLIS);
          if (!ended && Runtime.getRuntime().maxMemory() > LARGE_HEAP && HeapGauge.exceeds(0.93)) {
            // The program is left to meet the end of the heap, and its console takes no more.
            end(new OutOfMemoryError());
          }
          if (!ended && mayBeDeep()) {
            program.askForStackCheck(true);
          }
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (OutOfMemoryError expected) {
          // The program has filled the heap, and is about to find that out itself.
        }
      }
      if (interrupted) {
        currentThread().interrupt();
      }
      return cause;
    }
  }
}
