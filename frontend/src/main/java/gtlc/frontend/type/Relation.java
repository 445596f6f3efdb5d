package gtlc.frontend.type;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One relation between types, with its verdict on every pair of nodes that it has compared.
 *
 * <p>The relations are coinductive: a pair that comes up inside itself is taken to hold. So the
 * pairs on one cycle stand or fall together, and are settled together, as in Tarjan's algorithm for
 * strongly connected components. No pair is compared twice, whether it holds or not.
 */
final class Relation {
  /** Besides these two verdicts, a pair may have its index among the unsettled ones. */
  private static final int HOLDS = Integer.MAX_VALUE;

  private static final int FAILS = -1;

  /** After so many steps on one question, a {@link Unification} is tried. */
  private static final int SHORT_WALK = 50;

  /** A pair whose parts are being compared. */
  private static final class Comparison {
    final List<Type> lefts;
    final List<Type> rights;
    final int index;
    int next;

    /** The least verdict on a part so far: a failure, or else the oldest assumption. */
    int verdict = HOLDS;

    Comparison(TypePair pair, int index) {
      this.lefts = Types.parts(pair.left());
      this.rights = Types.parts(pair.right());
      this.index = index;
    }
  }

  /** Gives the unfolded node by which a type is known. */
  private final UnaryOperator<Type> nodes;

  private final boolean leftMayBeDyn;
  private final boolean rightMayBeDyn;
  private final Map<TypePair, Integer> verdicts = new HashMap<>();
  private final List<TypePair> unsettled = new ArrayList<>();
  private final Deque<Comparison> open = new ArrayDeque<>();
  private final Map<TypePair, TypePair> clashes = new HashMap<>();
  private @Nullable TypePair clash;
  private List<Integer> wayToClash = List.of();
  private long steps;
  private @Nullable Unification unification;
  private long nextUnification;
  private @Nullable Relation ofFactors;

  private Relation(UnaryOperator<Type> nodes, boolean leftMayBeDyn, boolean rightMayBeDyn) {
    this.nodes = nodes;
    this.leftMayBeDyn = leftMayBeDyn;
    this.rightMayBeDyn = rightMayBeDyn;
  }

  /** A = B. */
  static Relation equality(UnaryOperator<Type> nodes) {
    return new Relation(nodes, /* leftMayBeDyn= */ false, /* rightMayBeDyn= */ false);
  }

  /** A ⊑ B. */
  static Relation precision(UnaryOperator<Type> nodes) {
    return new Relation(nodes, /* leftMayBeDyn= */ true, /* rightMayBeDyn= */ false);
  }

  /** A ∼ B. */
  static Relation consistency(UnaryOperator<Type> nodes) {
    return new Relation(nodes, /* leftMayBeDyn= */ true, /* rightMayBeDyn= */ true);
  }

  boolean holds(Type a, Type b) {
    int verdict = walk(begin(a, b), Math.max(steps + SHORT_WALK, nextUnification));
    if (open.isEmpty()) {
      return verdict != FAILS;
    }
    unification =
        unification == null ? new Unification(nodes, leftMayBeDyn, rightMayBeDyn) : unification;
    if (unification.proves(a, b)) {
      open.clear();
      unsettled.forEach(verdicts::remove);
      unsettled.clear();
      return true;
    }
    // The walks must have cost as much as this attempt before there is another.
    nextUnification = steps + unification.steps();
    unification = null;
    return walk(verdict, Long.MAX_VALUE) != FAILS;
  }

  /** Goes on from the verdict on the last pair, and gives that on the last pair that it got to. */
  private int walk(int last, long maxSteps) {
    int verdict = last;
    while (!open.isEmpty() && (steps <= maxSteps || verdict == FAILS)) {
      Comparison top = open.element();
      top.verdict = Math.min(top.verdict, verdict);
      if (top.verdict != FAILS && top.next < top.lefts.size()) {
        int part = top.next++;
        verdict = begin(top.lefts.get(part), top.rights.get(part));
      } else {
        verdict = finish(open.pop());
      }
    }
    return verdict;
  }

  /**
   * Two corresponding parts that keep the types from being related, if there are any. They are the
   * first such, from left to right, unless the relation has met these types before. A relation that
   * runs out of steps finds none, and is of no further use.
   */
  @Nullable Difference difference(Type a, Type b, long maxSteps) {
    return walk(begin(a, b), maxSteps) == FAILS
        ? new Difference(wayToClash, Objects.requireNonNull(clash))
        : null;
  }

  private List<Integer> wayHere() {
    List<Integer> way = new ArrayList<>();
    for (Comparison comparison : open) {
      way.add(comparison.next - 1);
    }
    Collections.reverse(way);
    return way;
  }

  /** How many pairs have been looked at. */
  long steps() {
    return steps;
  }

  /** Gives the verdict on a pair, or opens its comparison and so far has nothing against it. */
  private int begin(Type a, Type b) {
    steps++;
    Type left = nodes.apply(a);
    Type right = nodes.apply(b);
    if (left == right
        || (leftMayBeDyn && left == Type.Dyn.DYN)
        || (rightMayBeDyn && right == Type.Dyn.DYN)
        || (leftMayBeDyn && (Types.isDeferred(a) || Types.isDeferred(b)) && factorsHold(a, b))) {
      return HOLDS;
    }
    TypePair pair = new TypePair(left, right);
    Integer known = verdicts.get(pair);
    if (known != null) {
      if (known == FAILS) {
        clash = clashes.get(pair);
        wayToClash = List.of();
      }
      return known;
    }
    if (!Types.sameHead(left, right)) {
      clash = pair;
      wayToClash = wayHere();
      return FAILS;
    }
    verdicts.put(pair, unsettled.size());
    open.push(new Comparison(pair, unsettled.size()));
    unsettled.add(pair);
    return HOLDS;
  }

  // A ⊓ B ∼ C if A ∼ C and B ∼ C     A ⊓ B ⊑ C if A ⊑ C and B ⊑ C     A ⊑ B ⊓ C if A ⊑ B or A ⊑ C
  private boolean factorsHold(Type a, Type b) {
    ofFactors = ofFactors == null ? new Relation(nodes, leftMayBeDyn, rightMayBeDyn) : ofFactors;
    Relation inner = ofFactors;
    for (Type left : Types.factors(a)) {
      Stream<Type> rights = Types.factors(b).stream();
      Predicate<Type> isRelated = right -> inner.holds(left, right);
      if (!(rightMayBeDyn ? rights.allMatch(isRelated) : rights.anyMatch(isRelated))) {
        return false;
      }
    }
    return true;
  }

  private int finish(Comparison comparison) {
    if (comparison.verdict != FAILS && comparison.verdict < comparison.index) {
      return comparison.verdict;
    }
    int verdict = comparison.verdict == FAILS ? FAILS : HOLDS;
    while (unsettled.size() > comparison.index) {
      TypePair pair = unsettled.remove(unsettled.size() - 1);
      verdicts.put(pair, verdict);
      if (verdict == FAILS) {
        clashes.put(pair, Objects.requireNonNull(clash));
      }
    }
    return verdict;
  }
}
