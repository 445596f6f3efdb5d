package gtlc.lab.difftest;

import gtlc.driver.Driver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Does several pieces of work at once, and takes their results in order, so that a report repeats.
 */
final class InOrder {
  /** For each thread. A slow piece holds up the others only once they are this far ahead. */
  private static final int AHEAD = 16;

  private InOrder() {}

  /**
   * Works on 0 and upward, until all are done or the taker gives false. It leaves nothing running.
   */
  static <T> void run(int count, int threads, IntFunction<T> work, Predicate<T> taker) {
    if (threads == 1) {
      Driver.batch(
          () -> {
            boolean goesOn = true;
            for (int i = 0; i < count && goesOn; i++) {
              goesOn = taker.test(work.apply(i));
            }
          });
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    // The taker has a turn like any other piece, and all that are waiting let it go first.
    Semaphore turns = new Semaphore(threads, true);
    AtomicBoolean goesOn = new AtomicBoolean(true);
    Deque<CompletableFuture<Optional<T>>> pending = new ArrayDeque<>();
    try {
      for (int next = 0; goesOn.get() && (next < count || !pending.isEmpty()); ) {
        for (; next < count && pending.size() < AHEAD * threads; next++) {
          int index = next;
          pending.add(
              CompletableFuture.supplyAsync(
                  () ->
                      inTurn(
                          turns,
                          () -> goesOn.get() ? Optional.of(work.apply(index)) : Optional.empty()),
                  pool));
        }
        T result = pending.remove().join().orElseThrow();
        goesOn.set(inTurn(turns, () -> taker.test(result)));
      }
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    } finally {
      goesOn.set(false);
      pending.forEach(each -> each.exceptionally(failure -> Optional.empty()).join());
      pool.shutdown();
    }
  }

  private static <T> T inTurn(Semaphore turns, Supplier<T> work) {
    turns.acquireUninterruptibly();
    try {
      return work.get();
    } finally {
      turns.release();
    }
  }
}
