package gtlc.runtime.launch;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the young generation small. After a collection that no young object survives, the serial
 * collector sizes it by the old generation, which the launchers make large. So this thread always
 * holds one young object: a weak reference, whose clearing tells it to make the next.
 */
final class YoungSurvivor extends Thread {
  /** A reference that overflows into the old generation is not cleared. */
  private static final long PATIENCE_MILLIS = 100;

  private static final long STACK_BYTES = 1 << 18;

  private final ReferenceQueue<Object> cleared = new ReferenceQueue<>();

  @SuppressWarnings("UnusedVariable") // To be held is its job.
  private @Nullable Reference<Object> survivor;

  private YoungSurvivor() {
    super(null, null, "survivor", STACK_BYTES);
    setDaemon(true);
  }

  /** Until the process ends. */
  static void keep() {
    try {
      new YoungSurvivor().start();
    } catch (OutOfMemoryError noThread) {
      // The program runs as well with a larger young generation.
    }
  }

  @Override
  public void run() {
    try {
      while (true) {
        survivor = new WeakReference<>(new Object(), cleared);
        cleared.remove(PATIENCE_MILLIS);
      }
    } catch (InterruptedException | OutOfMemoryError over) {
      // A full heap has had its full collections, which size the young generation anyway.
    }
  }
}
