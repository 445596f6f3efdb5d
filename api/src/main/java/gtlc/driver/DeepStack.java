package gtlc.driver;

import gtlc.runtime.launch.DeepThread;
import gtlc.runtime.launch.Interruption;
import gtlc.runtime.launch.StackRequest;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a recursive pass on a stack deep enough for any program, if the host can give one. */
final class DeepStack {
  /** Most of the room is left for HotSpot to report an overflow, and for the program's stack. */
  private static final StackRequest STACK = new StackRequest(1L << 30, 4, true);

  /** Cancelling is repeated, since the work may block again while it writes its last output. */
  private static final int CANCELS = 8;

  private static final long CANCEL_MILLIS = 100;

  private DeepStack() {}

  /**
   * Gives the pass's result, or throws what it threw. Nested calls share one thread. An interrupt
   * is kept for afterwards.
   */
  static <T> T call(Supplier<T> pass) {
    Task<T> task = new Task<>(pass);
    DeepThread thread = Thread.currentThread() instanceof DeepThread ? null : task.start();
    if (thread == null) {
      return task.runHere();
    }
    boolean interrupted = false;
    while (!joins(thread, 0)) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return task.result();
  }

  static void run(Runnable pass) {
    call(
        () -> {
          pass.run();
          return true;
        });
  }

  /** As {@link #call}, but an interrupt cancels the work and throws an {@link Interruption}. */
  static <T> T callInterruptibly(Supplier<T> work) {
    if (Thread.currentThread().isInterrupted()) {
      throw Interruption.create();
    }
    Task<T> task = new Task<>(work);
    DeepThread thread = task.start();
    if (thread == null) {
      return task.runHere();
    } else if (joins(thread, 0)) {
      return task.result();
    }
    for (int i = 0; i < CANCELS && thread.isAlive(); i++) {
      thread.cancel();
      var unused = joins(thread, CANCEL_MILLIS);
    }
    Thread.currentThread().interrupt();
    throw Interruption.create();
  }

  /** Waits as {@link Thread#join(long)} does, and gives false if that is interrupted. */
  private static boolean joins(Thread thread, long millis) {
    try {
      thread.join(millis);
      return true;
    } catch (InterruptedException interrupted) {
      return false;
    }
  }

  private static final class Task<T> implements Runnable {
    private final Supplier<T> pass;
    private @Nullable T value;
    private @Nullable Throwable thrown;

    Task(Supplier<T> pass) {
      this.pass = pass;
    }

    @Nullable DeepThread start() {
      return DeepThread.start("gtlc", this, STACK);
    }

    @Override
    public void run() {
      try {
        value = runHere();
      } catch (RuntimeException | Error failure) {
        thrown = failure;
      }
    }

    T runHere() {
      try {
        return pass.get();
      } catch (StackOverflowError overflow) {
        String limit = DeepThread.stackLimit();
        if (limit == null) {
          throw overflow;
        }
        throw new StackTooSmall(limit);
      }
    }

    @SuppressWarnings("NullAway") // It is null only if the pass gave null.
    T result() {
      if (thrown instanceof Error error) {
        throw error;
      } else if (thrown instanceof RuntimeException failure) {
        throw failure;
      }
      return value;
    }
  }
}
