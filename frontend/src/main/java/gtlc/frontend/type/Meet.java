package gtlc.frontend.type;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds the meet of two consistent types, with one node for each pair of their nodes, or defers
 * it: see Note [Deferred meets].
 */
final class Meet {
  /**
   * A meet of more parts than this is remembered for all equal types. A smaller one is built again
   * from the very parts that it is given, since messages point to their annotations.
   */
  private static final int COSTLY = 256;

  /** The costly meets of a program may have so many parts, and then the next is deferred. */
  private static final int SPARE_PAIRS = 2000;

  private static final int PAIRS_FOR_A_NODE = 4;

  private final MinimalTypes minimal;
  private final DeferredMeet.Table deferred = new DeferredMeet.Table();
  private final Map<TypePair, Type> costly = new HashMap<>();
  private final Set<Type> nodesMet = new HashSet<>();
  private long pairsToSpare = SPARE_PAIRS;
  private long partsMet;

  Meet(MinimalTypes minimal) {
    this.minimal = minimal;
  }

  Type of(Type a, Type b) {
    Construction construction = new Construction();
    Type built = construction.of(a, b);
    if (!construction.gaveUp) {
      return built;
    }
    // These may lead back to a part that was never finished.
    construction.remembered.forEach(costly::remove);
    return deferred.meet(List.of(a, b));
  }

  private boolean canAfford(TypePair pair) {
    pairsToSpare += nodesMet.add(pair.left()) ? PAIRS_FOR_A_NODE : 0;
    pairsToSpare += nodesMet.add(pair.right()) ? PAIRS_FOR_A_NODE : 0;
    pairsToSpare = Math.max(0, pairsToSpare - 1);
    return pairsToSpare > 0;
  }

  private final class Construction {
    private final Set<TypePair> started = new HashSet<>();

    /** The finished pairs, and a {@link Type.Rec} for each unfinished one that contains itself. */
    private final Map<TypePair, Type> results = new HashMap<>();

    final List<TypePair> remembered = new ArrayList<>();
    boolean gaveUp;

    // A ⊓ ★ = A     ★ ⊓ B = B     ι ⊓ ι = ι     C(A …) ⊓ C(B …) = C(A ⊓ B …)
    Type of(Type a, Type b) {
      partsMet++;
      Type left = a.unfold();
      Type right = b.unfold();
      if (gaveUp || left == right || right == Type.Dyn.DYN) {
        return a;
      } else if (left == Type.Dyn.DYN) {
        return b;
      } else if (Types.isDeferred(a) || Types.isDeferred(b)) {
        return deferred.meet(List.of(a, b));
      }
      TypePair least = new TypePair(minimal.of(left), minimal.of(right));
      Type known = costly.get(least);
      if (known != null) {
        return known;
      }
      TypePair written = new TypePair(left, right);
      // Two cycles as they were written may not line up again before the product of their lengths.
      TypePair pair = started.size() <= COSTLY || started.contains(written) ? written : least;
      if (!started.add(pair)) {
        return results.computeIfAbsent(
            pair, unfinished -> new Type.Rec(a instanceof Type.Rec rec ? rec.name() : "X"));
      }
      gaveUp = started.size() > COSTLY && !canAfford(least);
      long before = partsMet;
      Type result = ofParts(left, right);
      if (results.putIfAbsent(pair, result) instanceof Type.Rec knot) {
        knot.define(result);
        result = knot;
      }
      if (partsMet - before > COSTLY) {
        costly.put(least, result);
        remembered.add(least);
      }
      return result;
    }

    private Type ofParts(Type left, Type right) {
      if (!Types.sameHead(left, right)) {
        throw new IllegalArgumentException(
            Types.show(left) + " and " + Types.show(right) + " are not consistent");
      }
      List<Type> lefts = Types.parts(left);
      List<Type> rights = Types.parts(right);
      List<Type> parts = new ArrayList<>();
      for (int i = 0; i < lefts.size(); i++) {
        parts.add(of(lefts.get(i), rights.get(i)));
      }
      if (parts.equals(lefts)) {
        return left;
      }
      return parts.equals(rights) ? right : Types.withParts(left, parts);
    }
  }
}
