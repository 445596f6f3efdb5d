package gtlc.reference.paper.logic;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A formula of the step-indexed logic, Setᵒ: a truth value at each index k, which counts down as
 * time passes. Every formula is true at 0, and one that is true at k is true below k.
 */
public final class Formula {
  static final Formula TOP = new Formula(k -> Verdict.TRUE);
  public static final Formula BOTTOM = new Formula(k -> Verdict.FALSE);

  private final IntFunction<Verdict> meaning;

  /** The meaning is asked for positive indices only, and must be downward closed. */
  public Formula(IntFunction<Verdict> meaning) {
    this.meaning = meaning;
  }

  /** The paper's # P k. */
  public Verdict at(int k) {
    return k == 0 ? Verdict.TRUE : meaning.apply(k);
  }

  /** (S)ᵒ, for a fact that does not depend on the index. */
  public static Formula fact(boolean fact) {
    return fact ? TOP : BOTTOM;
  }

  /** (S)ᵒ, for one that takes work to settle. */
  public static Formula fact(Supplier<Verdict> fact) {
    return new Formula(k -> fact.get());
  }

  /** ▷ᵒ P: P holds one step later. */
  public static Formula later(Formula p) {
    return new Formula(k -> p.at(k - 1));
  }

  /** P ×ᵒ Q. */
  public Formula and(Formula q) {
    return forAll(() -> List.of(this, q), conjunct -> conjunct);
  }

  /** P ⊎ᵒ Q. */
  public Formula or(Formula q) {
    return exists(() -> List.of(this, q), disjunct -> disjunct);
  }

  /**
   * P →ᵒ Q: at every j ≤ k, P implies Q. Both are downward closed, so only the last index at which
   * P holds matters.
   */
  public Formula implies(Formula q) {
    return new Formula(
        k -> {
          Verdict now = q.at(k);
          if (now.truth() == Truth.TRUE || at(k).truth() == Truth.TRUE) {
            return now;
          }
          Verdict whereSure = q.at(last(k, j -> at(j).truth() == Truth.TRUE));
          if (whereSure.truth() == Truth.FALSE) {
            return whereSure;
          }
          Verdict wherePossible = q.at(last(k, j -> at(j).truth() != Truth.FALSE));
          return wherePossible.truth() == Truth.FALSE
              ? new Verdict(Truth.UNKNOWN, at(k).reason())
              : wherePossible;
        });
  }

  /** The greatest index up to k with a property that 0 has and that is downward closed. */
  private static int last(int k, IntPredicate property) {
    int low = 0;
    int high = k;
    while (low < high) {
      int middle = high - (high - low) / 2;
      if (property.test(middle)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** ∀ᵒ[ a ] P a, over a finite domain. */
  public static <A> Formula forAll(Supplier<List<A>> domain, Function<A, Formula> p) {
    return new Formula(
        k -> {
          Verdict all = Verdict.TRUE;
          for (A a : domain.get()) {
            all = all.and(p.apply(a).at(k));
            if (all.truth() == Truth.FALSE) {
              break;
            }
          }
          return all;
        });
  }

  /** ∃ᵒ[ a ] P a, over a finite domain. */
  public static <A> Formula exists(Supplier<List<A>> domain, Function<A, Formula> p) {
    return new Formula(
        k -> {
          Verdict some = Verdict.FALSE;
          for (A a : domain.get()) {
            some = some.or(p.apply(a).at(k));
            if (some.truth() == Truth.TRUE) {
              break;
            }
          }
          return some;
        });
  }

  /**
   * μᵒ P: the recursive predicate, whose body uses it only under {@link #later}. At index k it is
   * the body unrolled k + 1 times, which is more than that index can tell from all the way.
   */
  public static <A> Function<A, Formula> mu(UnaryOperator<Function<A, Formula>> body) {
    return a -> new Formula(k -> unrolled(body, k + 1L).apply(a).at(k));
  }

  private static <A> Function<A, Formula> unrolled(
      UnaryOperator<Function<A, Formula>> body, long times) {
    return a ->
        times == 0 ? TOP : new Formula(k -> body.apply(unrolled(body, times - 1)).apply(a).at(k));
  }

  /** The same formula, which says this on the way to its reason for not being true. */
  public Formula noting(Supplier<String> line) {
    return new Formula(k -> at(k).because(line));
  }

  /** The same formula, which says this if it is false and no part of it has said why. */
  public Formula otherwise(Supplier<String> line) {
    return new Formula(
        k -> {
          Verdict verdict = at(k);
          return verdict.reason() == null ? verdict.because(line) : verdict;
        });
  }
}
