package gtlc.runtime.launch;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Tells when the collector has stopped getting anywhere. The JVM itself would collect a full heap
 * dozens of times, each time winning less room, and on a large heap that takes minutes.
 *
 * <p>It speaks only if a launcher says so. Only a launcher knows that the heap is the program's
 * alone, and that the process ends with the verdict.
 */
public final class HeapGauge {
  static final boolean IS_WANTED = Boolean.getBoolean("gtlc.limitCollecting");

  /** This is only a reason to ask. What is in use may be garbage, and what is free unusable. */
  private static final double SUSPICIOUS_SHARE = 0.95;

  /** As in HotSpot's own overhead limit, which the serial collector and G1 lack. */
  private static final double LEAST_ROOM = 0.02;

  private WeakReference<Object> untilCollection = new WeakReference<>(new Object());
  private boolean wasSuspicious;

  @SuppressWarnings("UnusedVariable") // The JIT would drop an allocation that goes nowhere.
  private volatile long @Nullable [] probe;

  public HeapGauge() {}

  /**
   * Whether the heap was nearly full after each of two collections, and the JVM then refuses a
   * fiftieth of it. A program that has filled the heap and allocates no more is left alone.
   */
  public boolean isExhausted() {
    if (!IS_WANTED || !untilCollection.refersTo(null)) {
      return false;
    }
    Runtime jvm = Runtime.getRuntime();
    double heap = (double) jvm.maxMemory();
    boolean isSuspicious =
        (double) (jvm.totalMemory() - jvm.freeMemory()) > SUSPICIOUS_SHARE * heap;
    try {
      if (wasSuspicious && isSuspicious) {
        probe = new long[(int) Math.min(LEAST_ROOM * heap / Long.BYTES, 1 << 30)];
        probe = null;
      }
      untilCollection = new WeakReference<>(new Object());
    } catch (OutOfMemoryError refused) {
      return true;
    }
    wasSuspicious = isSuspicious;
    return false;
  }
}
