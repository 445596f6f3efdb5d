package gtlc.runtime.launch;

import gtlc.runtime.failure.Failure;
import gtlc.runtime.failure.Witness;
import org.jspecify.annotations.Nullable;

/**
 * A thread with as deep a stack as the host can give, for the compiler or for a program.
 *
 * <p>Note [Interrupts]. Java cannot stop a thread. So whatever may take long calls {@link #poll},
 * which throws once the thread has been cancelled: the compiler for each node, the interpreter for
 * each step, and code that is compiled for the API in each method and each loop. Other compiled
 * code has no such calls. The interrupt status would not do as the flag, since a stream may clear
 * it.
 */
public final class DeepThread extends Thread implements Witness {
  private static final HostLimits HOST = new HostLimits("");

  /** With less, the calling thread's own stack is as good. */
  private static final long SMALLEST_BYTES = 2L << 20;

  final Runnable work;
  final StackSize stack;
  private volatile boolean cancelled;

  private DeepThread(String name, Runnable work, StackSize stack) {
    super(null, null, name, stack.bytes());
    this.work = work;
    this.stack = stack;
    setDaemon(true);
  }

  /**
   * Starts the work, or gives null if the host has no thread to give. One thread starts at a time,
   * so that two do not count on the same room.
   */
  public static synchronized @Nullable DeepThread start(
      String name, Runnable work, StackRequest request) {
    StackSize stack = HOST.stack(request);
    while (stack.bytes() >= SMALLEST_BYTES) {
      DeepThread thread = new DeepThread(name, work, stack);
      try {
        thread.start();
        return thread;
      } catch (OutOfMemoryError refused) {
        stack = stack.atMost(stack.bytes() / 4, "a limit of the system (see ulimit -a)");
      }
    }
    return null;
  }

  @Override
  public void run() {
    work.run();
  }

  @Override
  public void witness(Throwable failure) {
    if (work instanceof Witness witness) {
      witness.witness(failure);
    }
  }

  /** Names what keeps the calling thread's stack smaller than was wanted, if anything does. */
  public static @Nullable String stackLimit() {
    return currentThread() instanceof DeepThread thread
        ? thread.stack.limit()
        : "a limit on threads or address space (ulimit -u, ulimit -v)";
  }

  /** Ends the work at its next {@link #poll}, and wakes it if it waits. */
  public synchronized void cancel() {
    cancelled = true;
    interrupt();
  }

  /** Throws an {@link Interruption} if the calling thread has been cancelled. */
  public static void poll() {
    if (currentThread() instanceof DeepThread thread && thread.cancelled) {
      throw thread.interruption();
    }
  }

  private RuntimeException interruption() {
    // The last output is still to be written, and an interrupt would close a channel instead.
    synchronized (this) {
      interrupted();
    }
    return Failure.announce(Interruption.create());
  }
}
