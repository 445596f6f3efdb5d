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

  private final MinimalTypes minimal = new MinimalTypes();
  private final Relation equality = Relation.equality(minimal::of);
  private final Relation precision = Relation.precision(minimal::of);
  private final Relation consistency = Relation.consistency(minimal::of);
  private final Meet meet = new Meet(minimal);
  private long searchStepsLeft = SEARCH_STEPS;

  /** A = B. */
  public boolean same(Type a, Type b) {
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
   * The more precise side at each place of two consistent types. If that is one of the two, and
   * neither is deferred, the result is that very object.
   */
  public Type meet(Type a, Type b) {
    if (Types.isDeferred(a) || Types.isDeferred(b)) {
      return meet.of(a, b);
    } else if (lessPrecise(b, a)) {
      return a;
    }
    return lessPrecise(a, b) ? b : meet.of(a, b);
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
