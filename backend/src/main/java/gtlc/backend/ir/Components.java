package gtlc.backend.ir;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The strongly connected components of a graph, by Tarjan's algorithm. */
public final class Components<T> {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Function<T, ? extends Collection<T>> successors;
  private final Map<T, Integer> depth = new HashMap<>();
  private final List<T> open = new ArrayList<>();
  private final List<List<T>> components = new ArrayList<>();

  private Components(Function<T, ? extends Collection<T>> successors) {
    this.successors = successors;
  }

  /** The components that the roots reach. Each comes after all those that it has an edge to. */
  public static <T> List<List<T>> of(
      Iterable<T> roots, Function<T, ? extends Collection<T>> successors) {
    Components<T> search = new Components<>(successors);
    for (T root : roots) {
      search.visit(root);
    }
    return search.components;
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
    for (T member : component) {
      depth.put(member, FINISHED);
    }
    components.add(List.copyOf(component));
    component.clear();
    return FINISHED;
  }
}
