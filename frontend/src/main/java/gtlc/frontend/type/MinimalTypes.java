package gtlc.frontend.type;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Picks one node to stand for equal types, however often their cycles are unrolled and wherever
 * they are entered. A walk over pairs of those nodes costs the product of the two minimal graphs,
 * and not of the graphs as they were written. The work here is near-linear.
 *
 * <p>Each cycle is minimised by itself. So one that equals a type which it mentions, as {@code (Rec
 * X (Tuple X T))} may equal {@code T}, keeps nodes of its own: finding those would take a search of
 * all of {@code T} each time.
 */
public final class MinimalTypes {
  /** Nodes as the rows of a {@link Partition}: the label of the constructor, and then the parts. */
  private static final class Graph {
    private final int[][] rows;

    Graph(int[]... rows) {
      this.rows = rows;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Graph graph && Arrays.deepEquals(rows, graph.rows);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int[] row : rows) {
        for (int label : row) {
          // Labels are small and dense, so a small multiplier would make many rows collide.
          hash = hash * 0x9E3779B1 + label;
        }
      }
      return hash;
    }
  }

  /** By number. As a part of a row, the type with the number n is the label ~n. */
  private final List<Type> representatives = new ArrayList<>();

  private final IdentityHashMap<Type, Integer> numbers = new IdentityHashMap<>();
  private final Map<Object, Integer> constructors = new HashMap<>();

  /** The number of the first node of each minimal cycle, and of each node taken alone. */
  private final Map<Graph, Integer> known = new HashMap<>();

  private final Components components =
      new Components() {
        @Override
        List<Type> successors(Type node) {
          List<Type> parts = new ArrayList<>();
          for (Type part : Types.parts(node)) {
            parts.add(part.unfold());
          }
          return parts;
        }

        @Override
        boolean isSettled(Type node) {
          return numbers.containsKey(node);
        }

        @Override
        void settle(List<Type> component) {
          number(component);
        }
      };

  public MinimalTypes() {}

  /** An unfolded type that equals this one. Its parts need not stand for theirs: ask again. */
  public Type of(Type type) {
    Type node = type.unfold();
    if (Types.isAtomic(node)) {
      return node;
    }
    components.explore(node);
    return representatives.get(Objects.requireNonNull(numbers.get(node)));
  }

  private void number(List<Type> component) {
    int[][] rows = new int[component.size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = row(component.get(i));
    }
    if (rows.length == 1) {
      numbers.put(component.get(0), intern(rows, component));
      return;
    }
    // The sizes of blocks steer their numbering, so only that of a minimal graph is canonical.
    Partition merged = new Partition(rows);
    Partition ordered = new Partition(merged.quotient());
    int[][] minimal = ordered.quotient();
    Type[] members = new Type[minimal.length];
    for (int i = rows.length - 1; i >= 0; i--) {
      members[ordered.blockOf(merged.blockOf(i))] = component.get(i);
    }
    int first = intern(minimal, Arrays.asList(members));
    for (int i = 0; i < rows.length; i++) {
      numbers.put(component.get(i), first + ordered.blockOf(merged.blockOf(i)));
    }
  }

  private int[] row(Type node) {
    List<Type> parts = Types.parts(node);
    int[] row = new int[1 + parts.size()];
    Object constructor = Types.isAtomic(node) ? node : node.getClass();
    row[0] = ~constructors.computeIfAbsent(constructor, first -> constructors.size());
    for (int i = 1; i < row.length; i++) {
      Type part = parts.get(i - 1).unfold();
      Integer number = numbers.get(part);
      row[i] = number == null ? components.position(part) : ~number;
    }
    return row;
  }

  /** The number of the first node of a minimal graph. If it is new, the members stand for it. */
  private int intern(int[][] rows, List<Type> members) {
    int first = representatives.size();
    Integer earlier = known.putIfAbsent(new Graph(rows), first);
    if (earlier != null) {
      return earlier;
    }
    representatives.addAll(members);
    // An unrolling of a cycle, outside it, has the row of one of its nodes.
    for (int i = 0; i < rows.length; i++) {
      int[] alone = rows[i].clone();
      for (int column = 0; column < alone.length; column++) {
        alone[column] = alone[column] < 0 ? alone[column] : ~(first + alone[column]);
      }
      known.putIfAbsent(new Graph(alone), first + i);
    }
    return first;
  }
}
