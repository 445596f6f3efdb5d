package gtlc.backend.casts;

import gtlc.castinsert.term.Strategy;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypePair;
import gtlc.runtime.outcome.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Packs the casts that remain, for {@link gtlc.runtime.cast.Casts}. Coercions that do the same
 * checks become one shape, which is what lets the runtime drop the repeats from a chain.
 */
public final class CastTable {
  /** A shape whose content is being worked out. */
  private static final int OPEN = -1;

  /** The last numbers of a shape are types, which can be read only after the table of those. */
  private static final int TYPES = 3;

  private final List<List<Integer>> shapes = new ArrayList<>();
  private final Map<List<Integer>, Integer> byContent = new HashMap<>();

  /** For some parts, the shape of each way to project and to inject around them, or 0. */
  private final Map<Coercion.Parts, int[]> numbers = new HashMap<>();

  private final StringBuilder casts = new StringBuilder();
  private int castCount;

  private final Strategy strategy;
  private final TypeTable types;

  public CastTable(Strategy strategy) {
    this.strategy = strategy;
    this.types = new TypeTable(strategy);
  }

  public TypeTable types() {
    return types;
  }

  /** Gives the number of the cast. */
  public int add(Coercion coercion, int label) {
    Table.append(casts, shape(coercion));
    Table.append(casts, label);
    return castCount++;
  }

  public boolean isEmpty() {
    return castCount == 0 && types.isEmpty();
  }

  /** Shapes are numbered from 1. */
  private int shape(Coercion coercion) {
    Coercion.Parts parts = coercion.liveParts();
    int[] known = parts == null ? new int[4] : numbers.computeIfAbsent(parts, first -> new int[4]);
    int way = (coercion.projects() ? 2 : 0) + (coercion.injects() ? 1 : 0);
    if (known[way] == OPEN) {
      // A cycle: the shape needs its number before its content is known.
      shapes.add(List.of());
      known[way] = shapes.size();
    } else if (known[way] == 0) {
      known[way] = OPEN;
      List<Integer> content = content(coercion, parts);
      if (known[way] != OPEN) {
        shapes.set(known[way] - 1, content);
      } else if (byContent.containsKey(content)) {
        known[way] = byContent.get(content);
      } else {
        shapes.add(content);
        known[way] = shapes.size();
      }
      byContent.putIfAbsent(content, known[way]);
    }
    return known[way];
  }

  private List<Integer> content(Coercion coercion, Coercion.@Nullable Parts parts) {
    int count = parts == null ? 0 : parts.each.size();
    List<Integer> content =
        new ArrayList<>(
            List.of(
                coercion.tag(), coercion.projects() ? 1 : 0, coercion.injects() ? 1 : 0, count));
    for (int i = 0; parts != null && i < count; i++) {
      Coercion part = parts.live(i);
      content.add(part == null ? 0 : shape(part));
    }
    TypePair late = parts == null ? null : parts.late;
    content.add(type(coercion.tightensTo()));
    content.add(type(late == null ? null : late.left()));
    content.add(type(late == null ? null : late.right()));
    return content;
  }

  private int type(@Nullable Type type) {
    return type == null ? 0 : types.type(type) + 1;
  }

  public String data() {
    StringBuilder data = new StringBuilder();
    Table.append(data, strategy.mergesCasts() ? 1 : 0);
    Table.append(data, shapes.size());
    for (List<Integer> shape : shapes) {
      shape.subList(0, shape.size() - TYPES).forEach(number -> Table.append(data, number));
    }
    Table.append(data, castCount);
    data.append(casts);
    Table.append(data, types.isEmpty() ? 0 : 1);
    if (!types.isEmpty()) {
      types.appendTo(data);
      for (List<Integer> shape : shapes) {
        shape.subList(shape.size() - TYPES, shape.size()).forEach(type -> Table.append(data, type));
      }
    }
    return data.toString();
  }
}
