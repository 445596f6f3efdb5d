package gtlc.runtime.cast;

import gtlc.runtime.outcome.Table;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The types that a program plans casts from, and the meets that are made of them as it runs. A
 * cell's type only gets more precise, and each meet is made once, so there are finitely many.
 */
final class TypeGraph {
  private final TypeNode[] written;
  private final Map<Long, Boolean> precision = new HashMap<>();
  private final Map<Long, TypeNode> products = new HashMap<>();
  private int count;

  /**
   * Reads, for each type, its tag plus one, whether it is monotonic, whether it is a deferred meet,
   * and its parts or factors by number.
   */
  TypeGraph(Table table) {
    written = new TypeNode[table.nextInt()];
    while (count < written.length) {
      written[count] = new TypeNode(count);
      count++;
    }
    for (TypeNode type : written) {
      type.tag = table.nextInt() - 1;
      type.isMonotonic = table.nextInt() != 0;
      type.isDeferred = table.nextInt() != 0;
      type.others = new TypeNode[table.nextInt()];
      for (int k = 0; k < type.others.length; k++) {
        type.others[k] = written[table.nextInt()];
      }
    }
  }

  TypeNode get(int number) {
    return written[number];
  }

  /** The fields of a tuple, the parameters and the result of a function, or a store's content. */
  TypeNode[] parts(TypeNode type) {
    if (type.isDeferred) {
      TypeNode[] parts = parts(type.others[0]).clone();
      for (int i = 1; i < type.others.length; i++) {
        for (int k = 0; k < parts.length; k++) {
          parts[k] = product(parts[k], parts(type.others[i])[k]);
        }
      }
      type.others = parts;
      type.isDeferred = false;
    }
    return type.others;
  }

  /** Each part of ★ is ★. */
  TypeNode part(TypeNode type, int index) {
    return type.isDyn() ? type : parts(type)[index];
  }

  /** A ⊑ B. */
  boolean lessPrecise(TypeNode less, TypeNode more) {
    if (less == more || less.isDyn()) {
      return true;
    }
    Boolean known = precision.get(less.with(more));
    if (known == null) {
      known = difference(less, more, false) == null;
      precision.put(less.with(more), known);
    }
    return known;
  }

  /** The two parts that keep the types from having a meet, if there are any. */
  TypeNode @Nullable [] clash(TypeNode a, TypeNode b) {
    return difference(a, b, true);
  }

  /** The leftmost of the pairs nearest the root that differ, where the left one is not ★. */
  private TypeNode @Nullable [] difference(TypeNode a, TypeNode b, boolean rightMayBeDyn) {
    Set<Long> seen = new HashSet<>();
    ArrayDeque<TypeNode[]> open = new ArrayDeque<>();
    open.add(new TypeNode[] {a, b});
    while (!open.isEmpty()) {
      TypeNode[] pair = open.remove();
      TypeNode left = pair[0];
      TypeNode right = pair[1];
      if (left == right
          || left.isDyn()
          || (rightMayBeDyn && right.isDyn())
          || !seen.add(left.with(right))) {
        continue;
      } else if (left.tag != right.tag) {
        return pair;
      }
      for (int k = 0; k < parts(left).length; k++) {
        open.add(new TypeNode[] {part(left, k), part(right, k)});
      }
    }
    return null;
  }

  /** A ⊓ B, for two types with no clash. */
  TypeNode meet(TypeNode a, TypeNode b) {
    return lessPrecise(b, a) ? a : lessPrecise(a, b) ? b : product(a, b);
  }

  private TypeNode product(TypeNode a, TypeNode b) {
    if (a == b || a.isDyn() || b.isDyn()) {
      return a.isDyn() ? b : a;
    }
    TypeNode meet = products.get(a.with(b));
    if (meet == null) {
      meet = new TypeNode(count++);
      products.put(a.with(b), meet);
      meet.tag = a.tag;
      meet.isMonotonic = a.isMonotonic;
      meet.isDeferred = true;
      meet.others = new TypeNode[] {a, b};
    }
    return meet;
  }
}
