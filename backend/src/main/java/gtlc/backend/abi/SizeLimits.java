package gtlc.backend.abi;

import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How large each function may be, in estimated bytes. The limit is lowered for a function whose
 * method came out too long, and for no other.
 */
public final class SizeLimits {
  private static final int FIRST = 7000;
  private static final int LAST = 200;

  private final Map<Symbol, Integer> lowered = new HashMap<>();

  public SizeLimits() {}

  public int of(Symbol function) {
    return lowered.getOrDefault(function.origin(), FIRST);
  }

  /** As {@link #lowerFor}, for the methods that are so long that no one need write them to know. */
  public boolean lowerForEstimates(List<Method> methods) {
    Map<Symbol, Integer> huge = new HashMap<>();
    for (Method method : methods) {
      int estimate = CodeSize.of(method.body());
      if (estimate > 2 * JvmLimits.HUGE_METHOD_BYTES) {
        huge.put(method.symbol(), estimate);
      }
    }
    return lowerFor(huge);
  }

  /** Takes the true sizes of the methods that are too long, and tells whether to try again. */
  public boolean lowerFor(Map<Symbol, Integer> huge) {
    Map<Symbol, Integer> next = new HashMap<>();
    huge.forEach(
        (method, bytes) -> {
          if (of(method) > LAST) {
            long fitting = (long) of(method) * JvmLimits.HUGE_METHOD_BYTES / bytes * 2 / 3;
            next.merge(method.origin(), (int) Math.max(LAST, fitting), Math::min);
          }
        });
    lowered.putAll(next);
    return !next.isEmpty();
  }
}
