package gtlc.frontend.type;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The body of a {@link Type.Rec} that stands for a meet, and is built when it is asked for.
 *
 * <p>Note [Deferred meets]. The meet of some cycles can have the product of their lengths. Such a
 * type is kept as its factors, and unfolds one level at a time, so any walk may treat it as it does
 * other types. A walk that would visit the whole of it stops at it instead, or goes on in each of
 * its {@link Types#factors}: the meet has a constructor at just the places where one of them does.
 */
final class DeferredMeet {
  /** Gives one node for each set of factors, which is what closes the cycles. */
  static final class Table {
    private final Map<Set<Type>, Type> known = new HashMap<>();

    /** For types that are consistent with each other. */
    synchronized Type meet(List<Type> types) {
      Set<Type> factors = new LinkedHashSet<>();
      Type last = Type.Dyn.DYN;
      for (Type type : types) {
        for (Type factor : Types.factors(type)) {
          if (factor.unfold() != Type.Dyn.DYN) {
            factors.add(factor.unfold());
            last = factor;
          }
        }
      }
      if (factors.size() <= 1) {
        return last;
      }
      return known.computeIfAbsent(
          factors, first -> new Type.Rec(new DeferredMeet(this, List.copyOf(factors))));
    }
  }

  private final Table table;
  private final List<Type> factors;
  private @Nullable Type head;

  private DeferredMeet(Table table, List<Type> factors) {
    this.table = table;
    this.factors = factors;
  }

  /** Two or more unfolded types with one constructor. */
  List<Type> factors() {
    return factors;
  }

  /** Any thread that reads a finished program may be the first to ask. */
  synchronized Type head() {
    if (head == null) {
      List<Type> parts = new ArrayList<>();
      for (int i = 0; i < Types.parts(factors.get(0)).size(); i++) {
        int index = i;
        parts.add(table.meet(factors.stream().map(each -> Types.parts(each).get(index)).toList()));
      }
      head = Types.withParts(factors.get(0), parts);
    }
    return head;
  }
}
