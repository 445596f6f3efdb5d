package gtlc.driver;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs a recursive pass on a stack deep enough for any program within the limits. */
final class DeepStack {
  private static final long BYTES = 1L << 30;

  private DeepStack() {}

  /** Gives the pass's result, or throws what it threw. Nested calls share one thread. */
  static <T> T call(Supplier<T> pass) {
    if (Thread.currentThread() instanceof DeepThread) {
      return pass.get();
    }
    try {
      return CompletableFuture.supplyAsync(pass, task -> new DeepThread(task).start()).join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  static void run(Runnable pass) {
    call(
        () -> {
          pass.run();
          return true;
        });
  }

  private static final class DeepThread extends Thread {
    DeepThread(Runnable task) {
      super(null, task, "gtlc", BYTES);
      setDaemon(true);
    }
  }
}
