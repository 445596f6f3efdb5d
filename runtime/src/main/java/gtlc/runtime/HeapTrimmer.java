package gtlc.runtime;

/**
 * Keeps the heap of a jar small in a short run with little live data.
 *
 * <p>Note [Trimming the heap]. G1 grows the heap until collections take about 1% of the time, so a
 * program with one megabyte live soon allocates its way through hundreds. Each new page costs a
 * fault, and in a run of a few seconds that can be most of the time. A jar cannot give the JVM
 * options, but a full collection shrinks the heap, and is cheap while little is live. So we ask for
 * one whenever the heap has grown. The faults are paid once, while a small heap slows a program for
 * as long as it lasts. So we stop for good after about the time that the faults would have cost, or
 * when a collection would be dear.
 */
final class HeapTrimmer extends Thread {
  private static final long LOOK_MILLIS = 4;
  private static final long TRIMMING_NANOS = 2_000_000_000;
  private static final long TELLING_GARBAGE_BYTES = 8L << 20;
  private static final long LARGE_BYTES = 128L << 20;

  private final Runtime jvm = Runtime.getRuntime();
  private final ProgramThread program;

  private HeapTrimmer(ProgramThread program) {
    super("heap trimmer");
    this.program = program;
    setDaemon(true);
  }

  static void watch(ProgramThread program) {
    try {
      new HeapTrimmer(program).start();
    } catch (OutOfMemoryError ignored) {
      // The system allows no further thread, and the program can do without.
    }
  }

  @Override
  public void run() {
    try {
      if (makesGarbageEarly()) {
        trim();
      }
    } catch (InterruptedException | OutOfMemoryError ignored) {
      // The heap is left to the JVM.
    }
  }

  /** Waits for a sign. A program that first fills a large heap has paid for it, and may need it. */
  private boolean makesGarbageEarly() throws InterruptedException {
    for (long peak = 0; peak <= LARGE_BYTES; ) {
      Thread.sleep(LOOK_MILLIS);
      long now = HeapGauge.bytesInUse();
      if (peak - now >= TELLING_GARBAGE_BYTES) {
        return true;
      }
      peak = Math.max(peak, now);
    }
    return false;
  }

  private void trim() throws InterruptedException {
    for (long start = System.nanoTime(); System.nanoTime() - start < TRIMMING_NANOS; ) {
      long grown = jvm.totalMemory();
      // Every collection walks the whole stack, and a small heap needs more of them.
      if (HeapGauge.bytesInUse() > LARGE_BYTES || program.mayBeDeep()) {
        return;
      }
      System.gc();
      long trimmed = jvm.totalMemory();
      if (trimmed >= grown) {
        // Too much is live, or the user has chosen a size or another collector.
        return;
      }
      while (jvm.totalMemory() <= trimmed) {
        Thread.sleep(LOOK_MILLIS);
      }
    }
  }
}
