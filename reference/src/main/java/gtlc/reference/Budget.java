package gtlc.reference;

import gtlc.runtime.launch.DeepThread;
import gtlc.runtime.launch.HeapGauge;
import gtlc.runtime.outcome.Outcome;

/** What one run may use. Going past it halts the run. */
final class Budget {
  /**
   * The continuation is on the heap, so this bound is not for safety. It ends an endless recursion
   * in seconds, where filling a large heap would take minutes.
   */
  private static final int MAX_CALL_DEPTH = 12_000_000;

  private static final int STEPS_BETWEEN_HEAP_CHECKS = 1 << 12;

  private final HeapGauge heap = new HeapGauge();
  private final String file;
  private long steps;

  Budget(String file, long steps) {
    this.file = file;
    this.steps = steps;
  }

  void spendStep() {
    if (steps-- <= 0) {
      throw new Halt(new Outcome.Exhausted(file, Outcome.Resource.STEPS));
    }
    if (steps % STEPS_BETWEEN_HEAP_CHECKS == 0 && heap.isExhausted()) {
      throw new Halt(new Outcome.Exhausted(file, Outcome.Resource.HEAP));
    }
    DeepThread.poll();
  }

  void checkCallDepth(int depth) {
    if (depth > MAX_CALL_DEPTH) {
      throw new Halt(new Outcome.Exhausted(file, Outcome.Resource.STACK));
    }
  }
}
