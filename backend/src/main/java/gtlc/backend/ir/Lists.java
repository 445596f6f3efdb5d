package gtlc.backend.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What streams would do, at a fraction of their cost in a JVM that has just started. */
public final class Lists {
  private Lists() {}

  public static <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> change) {
    int size = items.size();
    if (size < 2) {
      return size == 0 ? List.of() : List.of(change.apply(items.get(0)));
    } else if (size == 2) {
      return List.of(change.apply(items.get(0)), change.apply(items.get(1)));
    }
    List<B> results = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      results.add(change.apply(items.get(i)));
    }
    return results;
  }

  /** Like {@link #map}, but gives the list itself if the change leaves each item alone. */
  @SuppressWarnings("ReferenceEquality")
  public static <T> List<T> rewrite(List<T> items, UnaryOperator<T> change) {
    ArrayList<T> results = null;
    for (int i = 0, size = items.size(); i < size; i++) {
      T item = items.get(i);
      T result = change.apply(item);
      if (result != item) {
        results = results == null ? new ArrayList<>(items) : results;
        results.set(i, result);
      }
    }
    return results == null ? items : results.size() <= 2 ? List.copyOf(results) : results;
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
    if (some == others) {
      return true;
    }
    int size = some.size();
    boolean same = size == others.size();
    for (int i = 0; same && i < size; i++) {
      same = some.get(i) == others.get(i);
    }
    return same;
  }
}
