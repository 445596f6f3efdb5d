package gtlc.runtime.launch;

import gtlc.runtime.failure.Failure;
import gtlc.runtime.failure.Witness;
import gtlc.runtime.io.Console;
import org.jspecify.annotations.Nullable;

/**
 * One run of a compiled program on a deep stack. A failure is announced where it happens, so that
 * no one need wait while millions of frames unwind.
 */
public final class ProgramRun implements Runnable, Witness {
  /** What a program may use. Only the part that it does use takes memory. */
  private static final long STACK_BYTES = 1200L << 20;

  /**
   * With a gauge, half of the stack is a margin for the time between two looks at it. Without one
   * HotSpot reports an overflow, and allocates several times the size of the stack to do so.
   */
  private static final StackRequest STACK =
      StackGauge.IS_AVAILABLE
          ? new StackRequest(2 * STACK_BYTES, 1, false)
          : new StackRequest(STACK_BYTES, 8, false);

  /** With its margin, a stack of this size takes many of the watcher's rounds to fill. */
  private static final long SLOW_TO_FILL_BYTES = 750L << 20;

  private static final long DEEP_BYTES = 1L << 24;
  private static final long NOTABLE_ALLOCATION_BYTES = 1L << 22;
  private static final long ROOM_TO_WATCH_BYTES = 1L << 23;
  private static final long WATCH_MILLIS = 100;
  private static final int MOST_POLLS_PER_LOOK = 1 << 16;

  /** Larger frames may overflow the margin, but are then so few that HotSpot can report it. */
  private static final long BYTES_PER_POLL = 1 << 10;

  /** A launcher says so where it has set the sizes of the generations. */
  private static final boolean YOUNG_IS_SMALL = Boolean.getBoolean("gtlc.collectWhenDeep");

  private final CompiledMain program;
  private final Console console;
  private final Object lock = new Object();
  private volatile long stackBase;
  private long usableBytes;
  private int pollsPerLook;
  private int polls;
  private boolean shouldCollect = YOUNG_IS_SMALL;
  private long freeWhenFirstDeep;
  private @Nullable FullHeapExit fullHeapExit;
  private boolean ending;
  private boolean ended;
  private @Nullable Throwable cause;
  private @Nullable String stackLimit;

  ProgramRun(CompiledMain program, Console console) {
    this.program = program;
    this.console = console;
  }

  /**
   * Runs the program and flushes its output, and gives what ended it early, if anything did.
   *
   * @param joins whether to wait, beyond that, until its frames have unwound and its thread is gone
   */
  @Nullable Throwable execute(boolean joins) {
    DeepThread thread = DeepThread.start("program", this, STACK);
    if (thread == null) {
      run();
    } else {
      if (YOUNG_IS_SMALL) {
        YoungSurvivor.keep();
      }
      await(thread, joins);
    }
    return cause;
  }

  /** What kept the stack smaller than usual, if anything did. */
  @Nullable String stackLimit() {
    return stackLimit;
  }

  @Override
  public void run() {
    try {
      stackLimit = DeepThread.stackLimit();
      if (Thread.currentThread() instanceof DeepThread thread && StackGauge.IS_AVAILABLE) {
        usableBytes = thread.stack.bytes() / 2;
        pollsPerLook = (int) Math.min(usableBytes / BYTES_PER_POLL, MOST_POLLS_PER_LOOK);
        stackBase = StackGauge.pointer();
        program.askForStackCheck(isStackSmall());
      }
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
    if (Thread.currentThread() instanceof DeepThread thread
        && thread.work instanceof ProgramRun run
        && ++run.polls >= run.pollsPerLook) {
      run.lookAtStack();
    }
  }

  /** It could then fill before the watcher wakes, so the flag stays up throughout. */
  private boolean isStackSmall() {
    return usableBytes < SLOW_TO_FILL_BYTES;
  }

  private void lookAtStack() {
    polls = 0;
    long pointer = StackGauge.pointer();
    long used = pointer == 0 ? 0 : stackBase - pointer;
    if (used > usableBytes) {
      throw Failure.announce(new StackOverflowError());
    } else if (used < DEEP_BYTES) {
      program.askForStackCheck(isStackSmall());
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
    return StackGauge.isTouched(stackBase - DEEP_BYTES) || StackGauge.residentBytes() > STACK_BYTES;
  }

  private boolean isFirstToEnd() {
    synchronized (lock) {
      boolean first = !ending;
      ending = true;
      return first;
    }
  }

  /** On the program's thread, so that a last write which blocks can be cancelled as any other. */
  private void end(@Nullable Throwable failure) {
    if (!isFirstToEnd()) {
      return;
    }
    cause = failure;
    try {
      program.release();
      console.close();
    } catch (RuntimeException | Error unwritten) {
      cause = failure == null ? unwritten : failure;
    } finally {
      synchronized (lock) {
        ended = true;
        lock.notifyAll();
      }
    }
  }

  /** An interrupt is passed on, and kept. Only code that polls for it ends any sooner. */
  private void await(DeepThread thread, boolean joins) {
    boolean interrupted = false;
    for (boolean done = false; !done; ) {
      try {
        watch();
        if (joins) {
          thread.join();
        }
        done = true;
      } catch (InterruptedException e) {
        interrupted = true;
        thread.cancel();
      } catch (OutOfMemoryError expected) {
        // The heap is full for now. Whether that ends the program is for its own thread to find.
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void watch() throws InterruptedException {
    synchronized (lock) {
      while (!ended) {
        lock.wait(WATCH_MILLIS);
        if (!ending) {
          lookAtMemory();
        }
      }
    }
  }

  private void lookAtMemory() {
    // In a full heap, each allocation of this thread would cost further full collections.
    Runtime jvm = Runtime.getRuntime();
    boolean hasRoom = jvm.maxMemory() - jvm.totalMemory() + jvm.freeMemory() > ROOM_TO_WATCH_BYTES;
    if (stackBase != 0 && (!hasRoom || mayBeDeep())) {
      program.askForStackCheck(true);
    }
    if (fullHeapExit == null) {
      fullHeapExit = hasRoom && HeapGauge.IS_WANTED ? new FullHeapExit(program.file) : null;
    } else if (fullHeapExit.gauge.isExhausted()) {
      fullHeapExit.take(console);
    }
  }
}
