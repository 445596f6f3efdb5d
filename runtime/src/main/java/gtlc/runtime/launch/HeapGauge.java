package gtlc.runtime.launch;

/**
 * Tells when to give up for want of memory. The JVM itself would collect a nearly full heap a dozen
 * times, each time winning a little room, and on a large heap that takes minutes.
 */
public final class HeapGauge {
  private HeapGauge() {}

  /**
   * Whether more than this share of the heap is live. Cheap while there is room, but still not for
   * every step of a loop.
   */
  public static boolean exceeds(double liveShare) {
    if (shareInUse() < 0.95) {
      return false;
    }
    System.gc();
    return shareInUse() > liveShare;
  }

  private static double shareInUse() {
    Runtime jvm = Runtime.getRuntime();
    return (double) (jvm.totalMemory() - jvm.freeMemory()) / (double) jvm.maxMemory();
  }
}
