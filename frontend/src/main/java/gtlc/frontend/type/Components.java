package gtlc.frontend.type;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * Finds the strongly connected components of type graphs, by Tarjan's algorithm. Each is handed
 * over once, after all those that it reaches.
 */
abstract class Components {
  private final List<Type> open = new ArrayList<>();
  private final IdentityHashMap<Type, Integer> indexes = new IdentityHashMap<>();

  /** Where the component that is being settled starts among the open nodes. */
  private int first;

  abstract List<Type> successors(Type node);

  abstract boolean isSettled(Type node);

  abstract void settle(List<Type> component);

  /** The place of a node in the component that is being settled. */
  final int position(Type member) {
    return Objects.requireNonNull(indexes.get(member)) - first;
  }

  /** Settles all that it can, and gives the least index of an open node that this one reaches. */
  final int explore(Type node) {
    if (isSettled(node)) {
      return Integer.MAX_VALUE;
    }
    int index = open.size();
    Integer earlier = indexes.putIfAbsent(node, index);
    if (earlier != null) {
      return earlier;
    }
    open.add(node);
    int least = index;
    for (Type successor : successors(node)) {
      least = Math.min(least, explore(successor));
    }
    if (least == index) {
      List<Type> component = open.subList(index, open.size());
      first = index;
      settle(component);
      for (Type member : component) {
        indexes.remove(member);
      }
      component.clear();
    }
    return least;
  }
}
