package gtlc.backend.ir;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a pass knows of each variable or symbol. It is an array, so one serves a whole program. */
public final class SideTable<V> {
  private @Nullable Object[] cells = new Object[64];

  @SuppressWarnings("unchecked") // Only put fills the cells.
  public @Nullable V get(Numbered key) {
    return key.number < cells.length ? (V) cells[key.number] : null;
  }

  public V getOrDefault(Numbered key, V otherwise) {
    V value = get(key);
    return value == null ? otherwise : value;
  }

  public V require(Numbered key) {
    return Objects.requireNonNull(get(key), key.name());
  }

  public boolean has(Numbered key) {
    return get(key) != null;
  }

  public void put(Numbered key, @Nullable V value) {
    if (key.number >= cells.length) {
      cells = Arrays.copyOf(cells, Math.max(key.number + 1, cells.length * 3 / 2));
    }
    cells[key.number] = value;
  }

  public V computeIfAbsent(Numbered key, Supplier<V> first) {
    V value = get(key);
    if (value == null) {
      value = first.get();
      put(key, value);
    }
    return value;
  }
}
