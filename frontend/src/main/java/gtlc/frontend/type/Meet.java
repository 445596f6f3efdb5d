package gtlc.frontend.type;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds the meet of two consistent types, with one node for each pair of their nodes. */
final class Meet {
  private final Set<TypePair> started = new HashSet<>();

  /** The finished pairs, and a {@link Type.Rec} for each unfinished one that contains itself. */
  private final Map<TypePair, Type> results = new HashMap<>();

  // A ⊓ ★ = A     ★ ⊓ B = B     ι ⊓ ι = ι     C(A …) ⊓ C(B …) = C(A ⊓ B …)
  Type of(Type a, Type b) {
    Type left = a.unfold();
    Type right = b.unfold();
    if (left == right || right == Type.Dyn.DYN) {
      return a;
    } else if (left == Type.Dyn.DYN) {
      return b;
    } else if (!Types.sameHead(left, right)) {
      throw new IllegalArgumentException(
          Types.show(a) + " and " + Types.show(b) + " are not consistent");
    }
    TypePair pair = new TypePair(left, right);
    if (!started.add(pair)) {
      return results.computeIfAbsent(
          pair, unfinished -> new Type.Rec(a instanceof Type.Rec rec ? rec.name() : "X"));
    }
    Type result = ofParts(left, right);
    if (results.putIfAbsent(pair, result) instanceof Type.Rec knot) {
      knot.define(result);
      return knot;
    }
    return result;
  }

  private Type ofParts(Type left, Type right) {
    List<Type> lefts = Types.parts(left);
    List<Type> rights = Types.parts(right);
    List<Type> parts = new ArrayList<>();
    for (int i = 0; i < lefts.size(); i++) {
      parts.add(of(lefts.get(i), rights.get(i)));
    }
    if (parts.equals(lefts)) {
      return left;
    } else if (parts.equals(rights)) {
      return right;
    } else if (left instanceof Type.Function) {
      return Type.function(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
    } else if (left instanceof Type.Tuple) {
      return Type.tuple(parts);
    }
    return left instanceof Type.Ref ? Type.ref(parts.get(0)) : Type.vect(parts.get(0));
  }
}
