package gtlc.frontend.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The strongly connected components of a graph, by Tarjan's algorithm. Each is handed over once,
 * after all those that it reaches.
 */
public final class Components<T> {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Function<T, ? extends Collection<T>> successors;
  private final Map<T, Integer> depth = new HashMap<>();
  private final List<T> open = new ArrayList<>();
  private final Consumer<List<T>> settle;

  /** Where the component that is being settled starts among the open vertices. */
  private int first;

  /** The list that {@code settle} is given holds only for that call. */
  public Components(Function<T, ? extends Collection<T>> successors, Consumer<List<T>> settle) {
    this.successors = successors;
    this.settle = settle;
  }

  /** The components that the roots reach. Each comes after all those that it has an edge to. */
  public static <T> List<List<T>> of(
      Iterable<T> roots, Function<T, ? extends Collection<T>> successors) {
    List<List<T>> components = new ArrayList<>();
    Components<T> search = new Components<>(successors, each -> components.add(List.copyOf(each)));
    roots.forEach(search::explore);
    return components;
  }

  /** Of the vertices that the roots reach, those from which some path leads to a wanted one. */
  public static <T> Set<T> reaching(
      Iterable<T> roots, Function<T, ? extends Collection<T>> successors, Predicate<T> wanted) {
    Set<T> found = new HashSet<>();
    for (List<T> component : of(roots, successors)) {
      for (T vertex : component) {
        if (wanted.test(vertex) || !Collections.disjoint(found, successors.apply(vertex))) {
          found.addAll(component);
          break;
        }
      }
    }
    return found;
  }

  /** Settles the components that the vertex reaches, but for those that are settled already. */
  public void explore(T vertex) {
    visit(vertex);
  }

  /** The place of a vertex in the component that is being settled. */
  public int position(T member) {
    return Objects.requireNonNull(depth.get(member)) - first;
  }

  /** Gives the least depth of an open vertex that this one reaches. */
  private int visit(T vertex) {
    int own = open.size();
    Integer seen = depth.putIfAbsent(vertex, own);
    if (seen != null) {
      return seen;
    }
    open.add(vertex);
    int least = own;
    for (T successor : successors.apply(vertex)) {
      least = Math.min(least, visit(successor));
    }
    if (least < own) {
      return least;
    }
    List<T> component = open.subList(own, open.size());
    first = own;
    settle.accept(component);
    for (T member : component) {
      depth.put(member, FINISHED);
    }
    component.clear();
    return FINISHED;
  }
}
