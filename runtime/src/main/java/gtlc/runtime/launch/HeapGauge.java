package gtlc.runtime.launch;

import java.lang.ref.WeakReference;

/**
 * Tells when the collector has stopped getting anywhere. The JVM itself would collect a full heap
 * dozens of times, each time winning less room, and on a large heap that takes minutes.
 *
 * <p>It speaks only if a launcher says so. Only a launcher knows that the heap is the program's
 * alone, that {@link System#gc} really collects, and that the process ends with the verdict.
 */
public final class HeapGauge {
  static final boolean IS_WANTED = Boolean.getBoolean("gtlc.limitCollecting");

  /** As in HotSpot's own overhead limit, which the serial collector and G1 lack. */
  private static final double FULL_SHARE = 0.98;

  private WeakReference<Object> untilCollection = new WeakReference<>(new Object());
  private boolean wasFull;

  public HeapGauge() {}

  /**
   * Whether the heap was full after each of two collections, and is so after a complete one too. A
   * program that has all but filled the heap and allocates no more is left alone.
   */
  public boolean isExhausted() {
    if (!IS_WANTED || !untilCollection.refersTo(null)) {
      return false;
    }
    if (wasFull && isFull()) {
      System.gc();
      if (isFull()) {
        return true;
      }
    }
    wasFull = isFull();
    untilCollection = new WeakReference<>(new Object());
    return false;
  }

  private static boolean isFull() {
    Runtime jvm = Runtime.getRuntime();
    return (double) (jvm.totalMemory() - jvm.freeMemory()) > FULL_SHARE * (double) jvm.maxMemory();
  }
}
