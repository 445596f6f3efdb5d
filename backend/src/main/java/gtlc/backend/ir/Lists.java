package gtlc.backend.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What streams would do, at a fraction of their cost in a JVM that has just started. */
public final class Lists {
  private Lists() {}

  public static <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> change) {
    if (items.size() < 2) {
      return items.isEmpty() ? List.of() : List.of(change.apply(items.get(0)));
    } else if (items.size() == 2) {
      return List.of(change.apply(items.get(0)), change.apply(items.get(1)));
    }
    List<B> results = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      results.add(change.apply(items.get(i)));
    }
    return results;
  }

  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }

  /** Whether the lists hold the very same objects. A pass shares what it leaves alone. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean areSame(List<?> some, List<?> others) {
    boolean same = some.size() == others.size();
    for (int i = 0; same && i < some.size(); i++) {
      same = some.get(i) == others.get(i);
    }
    return same;
  }
}
