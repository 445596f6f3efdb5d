package gtlc.frontend.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What names mean at the place being checked. Each step takes constant time at any depth. */
public final class Scope<T> {
  private record Entry<T>(String name, T meaning, @Nullable Entry<T> shadowed) {}

  private final Map<String, Entry<T>> visible = new HashMap<>();
  private final List<Entry<T>> entries = new ArrayList<>();

  public @Nullable T lookup(String name) {
    Entry<T> entry = visible.get(name);
    return entry == null ? null : entry.meaning();
  }

  public void bind(String name, T meaning) {
    Entry<T> entry = new Entry<>(name, meaning, visible.get(name));
    visible.put(name, entry);
    entries.add(entry);
  }

  /** A point to {@link #restore} the scope to. */
  public int mark() {
    return entries.size();
  }

  public void restore(int mark) {
    while (entries.size() > mark) {
      Entry<T> entry = entries.remove(entries.size() - 1);
      if (entry.shadowed() == null) {
        visible.remove(entry.name());
      } else {
        visible.put(entry.name(), entry.shadowed());
      }
    }
  }

  /** What has been bound after a {@link #mark}, in order. */
  public List<Map.Entry<String, T>> since(int mark) {
    return entries.subList(mark, entries.size()).stream()
        .map(entry -> Map.entry(entry.name(), entry.meaning()))
        .toList();
  }

  /** At most this many names, the innermost first. */
  public List<String> innermost(int limit) {
    List<String> names = new ArrayList<>();
    for (int i = entries.size() - 1; i >= 0 && names.size() < limit; i--) {
      names.add(entries.get(i).name());
    }
    return names;
  }
}
