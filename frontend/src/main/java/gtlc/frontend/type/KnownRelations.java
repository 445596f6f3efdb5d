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

  private final SharedTypes shared = SharedTypes.ignoringNames();
  private final Relation equality = Relation.equality();
  private final Relation precision = Relation.precision();
  private final Relation consistency = Relation.consistency();
  private final Meet meet = new Meet(shared);
  private long searchStepsLeft = SEARCH_STEPS;

  /** A = B. */
  public boolean same(Type a, Type b) {
    if (Types.isAtomic(a) || Types.isAtomic(b)) {
      return a.unfold() == b.unfold();
    }
    return a == b || equality.holds(shared.of(a), shared.of(b));
  }

  /** A ∼ B. */
  public boolean consistent(Type a, Type b) {
    return a == b
        || a == Type.Dyn.DYN
        || b == Type.Dyn.DYN
        || consistency.holds(shared.of(a), shared.of(b));
  }

  /**
   * The more precise side at each place of two consistent types. If that is one of the two, the
   * result is that very object.
   */
  public Type meet(Type a, Type b) {
    if (lessPrecise(b, a)) {
      return a;
    }
    return lessPrecise(a, b) ? b : meet.of(a, b);
  }

  /** Two corresponding parts that make the types inconsistent, if there are any. */
  public @Nullable TypePair clash(Type a, Type b) {
    if (searchStepsLeft <= 0) {
      return consistency.clash(shared.of(a), shared.of(b));
    }
    Relation search = Relation.consistency();
    TypePair first = search.clash(a, b);
    searchStepsLeft -= search.steps();
    return first;
  }

  private boolean lessPrecise(Type less, Type more) {
    return less == more
        || less == Type.Dyn.DYN
        || precision.holds(shared.of(less), shared.of(more));
  }
}
