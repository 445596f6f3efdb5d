package gtlc.castinsert.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each name means at the point that is being read. */
final class Scope<T> {
  private record Hidden<T>(String name, @Nullable T meaning) {}

  private final Map<String, T> meanings = new HashMap<>();
  private final Deque<Hidden<T>> trail = new ArrayDeque<>();

  @Nullable T find(String name) {
    return meanings.get(name);
  }

  void bind(String name, T meaning) {
    trail.push(new Hidden<>(name, meanings.put(name, meaning)));
  }

  /** The number of bindings, to give to {@link #unbindTo}. */
  int size() {
    return trail.size();
  }

  void unbindTo(int size) {
    while (trail.size() > size) {
      Hidden<T> hidden = trail.pop();
      if (hidden.meaning() == null) {
        meanings.remove(hidden.name());
      } else {
        meanings.put(hidden.name(), hidden.meaning());
      }
    }
  }
}
