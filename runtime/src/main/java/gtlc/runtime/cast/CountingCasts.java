package gtlc.runtime.cast;

import gtlc.runtime.value.Tags;
import gtlc.runtime.value.Tuple;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Casts that count what they do, by site. Only a profiling build refers to this class. */
public final class CountingCasts extends Casts {
  public static final int INJECTIONS = 0;
  public static final int PROJECTIONS = 1;
  public static final int WRAPPERS = 2;
  public static final int WRAPPER_CALLS = 3;
  public static final int TIGHTENINGS = 4;

  /** Not a count: the most wrappers that were ever on one value, with the site's the outermost. */
  public static final int DEEPEST_WRAPPER = 5;

  /** Ends a program whose casts have done as much as {@link #limit} allows. */
  public static final class BudgetSpent extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int site;

    private BudgetSpent(int site) {
      super(null, null, false, false);
      this.site = site;
    }

    /** Where the program was stopped. */
    public int site() {
      return site;
    }
  }

  private final Map<Integer, long[]> counts = new LinkedHashMap<>();
  private final Map<Object, Long> depths = new WeakHashMap<>();
  private long budget = Long.MAX_VALUE;

  public CountingCasts(String data) {
    super(data);
  }

  public void limit(long operations) {
    budget = operations;
  }

  /** For each site that did anything, its counts, indexed by the constants above. */
  public Map<Integer, long[]> counts() {
    return counts;
  }

  /** Counts a projection that needs no chain: taking a field of a ★. */
  public void countProjection(int label) {
    add(label, PROJECTIONS, 1);
  }

  @Override
  Chain create(Shape[] shapes, int[] labels) {
    return new Counted(shapes, labels);
  }

  @Override
  boolean isCounting() {
    return true;
  }

  @Override
  void tightened(int label) {
    add(label, TIGHTENINGS, 1);
  }

  @Override
  void wrapped(Object value, Object wrapper, Chain checks) {
    if (!merges) {
      long depth = depths.getOrDefault(value, 0L) + 1;
      depths.put(wrapper, depth);
      long[] site = at(checks.labels[0]);
      site[DEEPEST_WRAPPER] = Math.max(site[DEEPEST_WRAPPER], depth);
    }
  }

  private long[] at(int label) {
    return counts.computeIfAbsent(label / 2, site -> new long[DEEPEST_WRAPPER + 1]);
  }

  private void add(int label, int counter, long times) {
    budget -= times;
    if (budget < 0) {
      throw new BudgetSpent(label / 2);
    }
    at(label)[counter] += times;
  }

  /** Counts the work of the links up to the first failure, and tells whether there was none. */
  private boolean count(Chain chain, @Nullable Object value, long times) {
    for (int i = 0; i < chain.shapes.length; i++) {
      if (!count(chain.shapes[i], chain.labels[i], value, times)) {
        return false;
      }
    }
    return true;
  }

  private boolean count(@Nullable Shape shape, int label, @Nullable Object value, long times) {
    if (shape == null) {
      return true;
    }
    if (shape.projects) {
      boolean passes = Tags.of(value) == shape.tag;
      add(label, PROJECTIONS, passes ? times : 1);
      if (!passes) {
        return false;
      }
    }
    if (value instanceof Tuple tuple) {
      for (int k = 0; k < shape.parts().length; k++) {
        if (!count(shape.parts()[k], label, tuple.field(k), times)) {
          return false;
        }
      }
    } else if (shape.parts().length > 0) {
      add(label, WRAPPERS, times);
    }
    if (shape.injects) {
      add(label, INJECTIONS, times);
    }
    return true;
  }

  private class Counted extends Chain {
    Counted(Shape[] shapes, int[] labels) {
      super(CountingCasts.this, shapes, labels);
    }

    void countOn(@Nullable Object value) {
      count(this, value, 1);
    }

    /** Sends every value on to where it is counted. */
    @Override
    public boolean admits(int baseTag) {
      return isEmpty();
    }

    @Override
    public @Nullable Object apply(@Nullable Object value) {
      countOn(value);
      return super.apply(value);
    }

    @Override
    public @Nullable Object attempt(@Nullable Object value) {
      countOn(value);
      return super.attempt(value);
    }

    @Override
    public Chain entered() {
      for (int i = 0; i < shapes.length; i++) {
        if (shapes[i].parts().length > 0 && !isRepeated(i)) {
          add(labels[i], WRAPPER_CALLS, 1);
        }
      }
      return this;
    }

    private boolean isRepeated(int link) {
      for (int i = 0; i < link; i++) {
        if (labels[i] / 2 == labels[link] / 2 && shapes[i].parts().length > 0) {
          return true;
        }
      }
      return false;
    }

    @Override
    public Chain before(Chain outer) {
      Chain merged = then(outer);
      Waiting waiting = new Waiting(merged.shapes, merged.labels);
      waiting.include(this);
      waiting.include(outer);
      return waiting;
    }
  }

  /** Merged result casts that remember how many of each they stand for, to keep counts exact. */
  private final class Waiting extends Counted {
    private final Map<Chain, Long> times = new LinkedHashMap<>();

    Waiting(Shape[] shapes, int[] labels) {
      super(shapes, labels);
    }

    void include(Chain chain) {
      if (chain instanceof Waiting waiting) {
        waiting.times.forEach((member, count) -> times.merge(member, count, Long::sum));
      } else {
        times.merge(chain, 1L, Long::sum);
      }
    }

    @Override
    void countOn(@Nullable Object value) {
      for (Map.Entry<Chain, Long> member : times.entrySet()) {
        if (!count(member.getKey(), value, member.getValue())) {
          return;
        }
      }
    }
  }
}
