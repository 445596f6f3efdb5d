package gtlc.frontend.type;

import gtlc.frontend.graph.Components;
import java.util.ArrayDeque;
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
 * <p>Each cycle is minimised by itself, and looked up. It may also equal a cycle that it mentions,
 * as {@code (Rec X (Tuple X T))} may equal {@code T}, which is tried at a few places of that one.
 */
public final class MinimalTypes {
  /** To try every place could cost all of a large cycle for each small one that mentions it. */
  private static final int MAX_TRIES = 16;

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

  /** By number: the row of each node, with the label of each part. */
  private final List<int[]> labelled = new ArrayList<>();

  /** For a label and a column, some of the nodes on that type's cycle that have it there. */
  private final Map<List<Integer>, List<Integer>> holders = new HashMap<>();

  private final Components<Type> components =
      new Components<>(MinimalTypes::unfoldedParts, this::number);

  private boolean isExact = true;
  private boolean hasDeferred;

  public MinimalTypes() {}

  /** Whether every place has been tried so far, so that different nodes are different types. */
  boolean isExact() {
    return isExact;
  }

  /** If so, two nodes that lead to deferred meets may be the same type after all. */
  boolean hasDeferred() {
    return hasDeferred;
  }

  /** A deferred meet is taken for a leaf that equals no other. */
  private static List<Type> unfoldedParts(Type node) {
    List<Type> parts = new ArrayList<>();
    for (Type part : Types.isDeferred(node) ? List.<Type>of() : Types.parts(node)) {
      parts.add(Types.isDeferred(part) ? part : part.unfold());
    }
    return parts;
  }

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
    int[] folded = ontoMentioned(rows);
    if (folded != null) {
      for (int i = 0; i < rows.length; i++) {
        numbers.put(component.get(i), folded[i]);
      }
      return;
    } else if (rows.length == 1) {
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

  /**
   * The numbers of the nodes, if they are a cycle that equals one which it mentions. That can only
   * be the latest that it mentions, since a cycle leads to none after it.
   */
  private int @Nullable [] ontoMentioned(int[][] rows) {
    int latest = 0;
    int node = 0;
    int place = 0;
    boolean isCycle = false;
    for (int i = 0; i < rows.length; i++) {
      for (int column = 1; column < rows[i].length; column++) {
        isCycle |= rows[i][column] >= 0;
        if (rows[i][column] < latest) {
          latest = rows[i][column];
          node = i;
          place = column;
        }
      }
    }
    if (isCycle) {
      for (int holder : holders.getOrDefault(List.of(latest, place), List.of())) {
        int[] folded = match(rows, node, holder);
        if (folded != null) {
          return folded;
        }
      }
    }
    return null;
  }

  /** The number of each node of a cycle, if one of them can have the given number. */
  private int @Nullable [] match(int[][] rows, int start, int number) {
    int[] folded = new int[rows.length];
    Arrays.fill(folded, -1);
    folded[start] = number;
    for (ArrayDeque<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
      int node = open.remove();
      int[] row = rows[node];
      int[] theirs = labelled.get(folded[node]);
      if (row.length != theirs.length) {
        return null;
      }
      for (int column = 0; column < row.length; column++) {
        int part = row[column];
        if (part >= 0 && folded[part] < 0) {
          folded[part] = ~theirs[column];
          open.add(part);
        } else if ((part < 0 ? part : ~folded[part]) != theirs[column]) {
          return null;
        }
      }
    }
    return folded;
  }

  private int[] row(Type node) {
    List<Type> parts = unfoldedParts(node);
    int[] row = new int[1 + parts.size()];
    hasDeferred |= Types.isDeferred(node);
    Object constructor = Types.isDeferred(node) ? node : Types.constructor(node);
    row[0] = ~constructors.computeIfAbsent(constructor, first -> constructors.size());
    for (int i = 1; i < row.length; i++) {
      Type part = parts.get(i - 1);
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
        if (alone[column] >= 0) {
          alone[column] = ~(first + alone[column]);
          List<Integer> some =
              holders.computeIfAbsent(List.of(alone[column], column), key -> new ArrayList<>());
          if (some.size() < MAX_TRIES) {
            some.add(first + i);
          } else {
            isExact = false;
          }
        }
      }
      labelled.add(alone);
      known.putIfAbsent(new Graph(alone), first + i);
    }
    return first;
  }
}
