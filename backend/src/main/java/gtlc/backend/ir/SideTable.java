package gtlc.backend.ir;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a pass knows of each variable or symbol. It is an array in pages, so one serves a whole
 * program, and the numbers that earlier passes used up take no room.
 */
public final class SideTable<V> {
  private static final int PAGE_BITS = 7;
  static final int PAGE = 1 << PAGE_BITS;

  private @Nullable Object[][] pages = new Object[16][];

  @SuppressWarnings("unchecked") // Only put fills the cells.
  public @Nullable V get(Numbered key) {
    int index = key.number >> PAGE_BITS;
    @Nullable Object[] page = index < pages.length ? pages[index] : null;
    return page == null ? null : (V) page[key.number & (PAGE - 1)];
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
    int index = key.number >> PAGE_BITS;
    if (index >= pages.length) {
      pages = Arrays.copyOf(pages, Math.max(index + 1, 2 * pages.length));
    }
    if (pages[index] == null) {
      pages[index] = new Object[PAGE];
    }
    pages[index][key.number & (PAGE - 1)] = value;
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
