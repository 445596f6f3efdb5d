package gtlc.frontend.type;

import org.jspecify.annotations.Nullable;

/**
 * {@link Types} with a memory, since a program may bring two large types together many times, and
 * may write one of them afresh each time. One instance serves a whole program.
 */
public final class KnownRelations {
  /**
   * The effort spent on finding the leftmost clash. After it any will do, so that time stays
   * linear.
   */
  private static final int SEARCH_STEPS = 100_000;

  /**
   * The steps that any meet may take to find that it is one of its two types. Longer searches share
   * as many more as those for a clash do.
   */
  private static final int SHORT_SEARCH = 256;

  private final MinimalTypes minimal = new MinimalTypes();
  private final Relation equality = Relation.equality(minimal::of);
  private final Relation precision = Relation.precision(minimal::of);
  private final Relation consistency = Relation.consistency(minimal::of);
  private final Meet meet = new Meet(minimal);
  private long searchStepsLeft = SEARCH_STEPS;
  private long meetStepsLeft = SEARCH_STEPS;

  /** A = B. */
  public boolean same(Type a, Type b) {
    return plainlySame(a, b) || (minimal.hasDeferred() && equality.holds(a, b));
  }

  /**
   * A = B, but it may be false where only a walk through a deferred meet would show that. See Note
   * [Deferred meets].
   */
  public boolean plainlySame(Type a, Type b) {
    if (Types.isAtomic(a) || Types.isAtomic(b)) {
      return a.unfold() == b.unfold();
    }
    return a == b || minimal.of(a) == minimal.of(b) || (!minimal.isExact() && equality.holds(a, b));
  }

  /** A ∼ B. */
  public boolean consistent(Type a, Type b) {
    return a == b || a == Type.Dyn.DYN || b == Type.Dyn.DYN || consistency.holds(a, b);
  }

  /**
   * The more precise side at each place of two consistent types. If that is one of the two, the
   * result is that very object, unless the search for that would be very long.
   */
  public Type meet(Type a, Type b) {
    if (isSoonLessPrecise(b, a)) {
      return a;
    }
    return isSoonLessPrecise(a, b) ? b : meet.of(a, b);
  }

  private boolean isSoonLessPrecise(Type less, Type more) {
    if (less == more || less == Type.Dyn.DYN) {
      return true;
    } else if (Types.isDeferred(less) || Types.isDeferred(more)) {
      return false;
    }
    Relation search = Relation.precision(minimal::of);
    long most = SHORT_SEARCH + meetStepsLeft;
    boolean holds = search.difference(less, more, most) == null && search.steps() <= most;
    meetStepsLeft = Math.max(0, Math.min(meetStepsLeft, most - search.steps()));
    return holds;
  }

  /** Two corresponding parts that make the types inconsistent, if there are any. */
  public @Nullable Difference clash(Type a, Type b) {
    Relation search = Relation.consistency(Type::unfold);
    Difference first = search.difference(a, b, searchStepsLeft);
    searchStepsLeft -= search.steps();
    return first != null ? first : consistency.difference(a, b, Long.MAX_VALUE);
  }

  /** A ⊑ B. */
  public boolean lessPrecise(Type less, Type more) {
    return less == more || less == Type.Dyn.DYN || precision.holds(less, more);
  }
}
