package gtlc.runtime.cast;

import gtlc.runtime.outcome.Table;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The types of a program's cells, and the meets that are made of them as it runs. A cell's type
 * only gets more precise, and each meet is made once, so there are finitely many.
 */
final class CellTypes {
  private final CellType[] written;
  private final Map<Long, Boolean> precision = new HashMap<>();
  private final Map<Long, CellType> products = new HashMap<>();
  private int count;

  /** Reads, for each type, its tag plus one, whether it is monotonic, and its parts by number. */
  CellTypes(Table table) {
    written = new CellType[table.nextInt()];
    while (count < written.length) {
      written[count] = new CellType(count);
      count++;
    }
    for (CellType type : written) {
      type.tag = table.nextInt() - 1;
      type.isMonotonic = table.nextInt() != 0;
      type.parts = new CellType[table.nextInt()];
      for (int k = 0; k < type.parts.length; k++) {
        type.parts[k] = written[table.nextInt()];
      }
    }
  }

  CellType get(int number) {
    return written[number];
  }

  /** A ⊑ B. */
  boolean lessPrecise(CellType less, CellType more) {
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
  static CellType @Nullable [] clash(CellType a, CellType b) {
    return difference(a, b, true);
  }

  /** The leftmost of the pairs nearest the root that differ, where the left one is not ★. */
  private static CellType @Nullable [] difference(CellType a, CellType b, boolean rightMayBeDyn) {
    Set<Long> seen = new HashSet<>();
    ArrayDeque<CellType[]> open = new ArrayDeque<>();
    open.add(new CellType[] {a, b});
    while (!open.isEmpty()) {
      CellType[] pair = open.remove();
      CellType left = pair[0];
      CellType right = pair[1];
      if (left == right
          || left.isDyn()
          || (rightMayBeDyn && right.isDyn())
          || !seen.add(left.with(right))) {
        continue;
      } else if (left.tag != right.tag) {
        return pair;
      }
      for (int k = 0; k < left.parts.length; k++) {
        open.add(new CellType[] {left.parts[k], right.parts[k]});
      }
    }
    return null;
  }

  /** A ⊓ B, for two types with no clash. */
  CellType meet(CellType a, CellType b) {
    return lessPrecise(b, a) ? a : lessPrecise(a, b) ? b : product(a, b);
  }

  private CellType product(CellType a, CellType b) {
    if (a == b || a.isDyn() || b.isDyn()) {
      return a.isDyn() ? b : a;
    }
    CellType meet = products.get(a.with(b));
    if (meet == null) {
      meet = new CellType(count++);
      products.put(a.with(b), meet);
      meet.tag = a.tag;
      meet.isMonotonic = a.isMonotonic;
      meet.parts = new CellType[a.parts.length];
      for (int k = 0; k < meet.parts.length; k++) {
        meet.parts[k] = product(a.parts[k], b.parts[k]);
      }
    }
    return meet;
  }
}
