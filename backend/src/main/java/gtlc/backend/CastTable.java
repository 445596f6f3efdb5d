package gtlc.backend;

import gtlc.runtime.outcome.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Packs the casts that remain, for {@link gtlc.runtime.cast.Casts}. Coercions that do the same
 * checks become one shape, which is what lets the runtime drop the repeats from a chain.
 */
final class CastTable {
  private final List<List<Integer>> shapes = new ArrayList<>();
  private final Map<List<Integer>, Integer> byContent = new HashMap<>();
  private final Map<Coercion, Integer> numbers = new HashMap<>();
  private final Set<Coercion> open = new HashSet<>();
  private final StringBuilder casts = new StringBuilder();
  private int castCount;

  /** Gives the number of the cast. */
  int add(Coercion coercion, int label) {
    Table.append(casts, shape(coercion));
    Table.append(casts, label);
    return castCount++;
  }

  boolean isEmpty() {
    return castCount == 0;
  }

  /** Shapes are numbered from 1. */
  private int shape(Coercion coercion) {
    Integer known = numbers.get(coercion);
    if (known != null) {
      return known;
    }
    if (!open.add(coercion)) {
      // A cycle: the shape needs its number before its content is known.
      shapes.add(List.of());
      numbers.put(coercion, shapes.size());
      return shapes.size();
    }
    List<Integer> content = content(coercion);
    Integer number = numbers.get(coercion);
    if (number != null) {
      shapes.set(number - 1, content);
    } else if ((number = byContent.get(content)) == null) {
      shapes.add(content);
      number = shapes.size();
    }
    byContent.putIfAbsent(content, number);
    numbers.put(coercion, number);
    return number;
  }

  private List<Integer> content(Coercion coercion) {
    int parts = coercion.hasLiveParts() ? coercion.parts.size() : 0;
    List<Integer> content =
        new ArrayList<>(
            List.of(coercion.tag, coercion.projects ? 1 : 0, coercion.injects ? 1 : 0, parts));
    for (int i = 0; i < parts; i++) {
      Coercion part = coercion.livePart(i);
      content.add(part == null ? 0 : shape(part));
    }
    return content;
  }

  String data() {
    StringBuilder data = new StringBuilder();
    Table.append(data, shapes.size());
    for (List<Integer> shape : shapes) {
      for (int number : shape) {
        Table.append(data, number);
      }
    }
    Table.append(data, castCount);
    return data.append(casts).toString();
  }
}
