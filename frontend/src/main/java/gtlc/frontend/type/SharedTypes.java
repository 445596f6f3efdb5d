package gtlc.frontend.type;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives one node for all the types that are built alike, wherever in a program they were written or
 * inferred. What is remembered about that node then serves them all. The work is linear in the size
 * of the graphs.
 *
 * <p>Types are built alike if they have the same cycles, and not just the same tree. So a shared
 * type prints as the original does, and equal types do not always share a node.
 */
public final class SharedTypes {
  private final boolean keepsNames;
  private final IdentityHashMap<Type, Type> shared = new IdentityHashMap<>();

  /** The shared nodes of each component, by its {@link #outline}. */
  private final Map<List<Object>, List<Type>> components = new HashMap<>();

  /** The stack of Tarjan's algorithm, and the index of each node on it. */
  private final List<Type> open = new ArrayList<>();

  private final IdentityHashMap<Type, Integer> indexes = new IdentityHashMap<>();

  private SharedTypes(boolean keepsNames) {
    this.keepsNames = keepsNames;
  }

  /** For types that may be shown: recursive types with different names stay apart. */
  public static SharedTypes keepingNames() {
    return new SharedTypes(true);
  }

  /** For types of which only the structure matters. */
  public static SharedTypes ignoringNames() {
    return new SharedTypes(false);
  }

  /** The shared node of a type. Its parts are shared nodes too. */
  public Type of(Type type) {
    if (Types.isAtomic(type)) {
      return type;
    }
    explore(type);
    return Objects.requireNonNull(shared.get(type));
  }

  /** Shares all that it can, and gives the least index of an open node that this one reaches. */
  private int explore(Type node) {
    if (Types.isAtomic(node) || shared.containsKey(node)) {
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
      share(open.subList(index, open.size()));
    }
    return least;
  }

  private static List<Type> successors(Type node) {
    return node instanceof Type.Rec rec ? List.of(rec.body()) : Types.parts(node);
  }

  private void share(List<Type> component) {
    List<Object> outline = outline(component);
    List<Type> nodes = components.get(outline);
    if (nodes == null) {
      nodes = rebuild(component);
      components.put(outline, nodes);
    }
    for (int i = 0; i < nodes.size(); i++) {
      shared.put(component.get(i), nodes.get(i));
      indexes.remove(component.get(i));
    }
    component.clear();
  }

  /** Each node's kind and successors: those in the component by position, the others as shared. */
  private List<Object> outline(List<Type> component) {
    int first = open.size() - component.size();
    List<Object> outline = new ArrayList<>();
    for (Type node : component) {
      outline.add(keepsNames && node instanceof Type.Rec rec ? rec.name() : node.getClass());
      for (Type successor : successors(node)) {
        Integer index = Types.isAtomic(successor) ? null : indexes.get(successor);
        outline.add(index == null ? of(successor) : Integer.valueOf(index - first));
      }
    }
    return outline;
  }

  /**
   * A copy of the component over shared nodes. Every cycle has a {@code Rec}, so those come first.
   */
  private List<Type> rebuild(List<Type> component) {
    for (Type node : component) {
      if (node instanceof Type.Rec rec) {
        shared.put(rec, new Type.Rec(rec.name()));
      }
    }
    List<Type> copies = new ArrayList<>(component.size());
    for (Type node : component) {
      copies.add(copy(node));
    }
    // The inner end of a chain of names is defined first, which keeps its unfolding short.
    for (int i = component.size() - 1; i >= 0; i--) {
      if (component.get(i) instanceof Type.Rec rec && copies.get(i) instanceof Type.Rec knot) {
        knot.define(copy(rec.body()));
      }
    }
    return copies;
  }

  private Type copy(Type node) {
    Type copy = Types.isAtomic(node) ? node : shared.get(node);
    if (copy == null) {
      List<Type> parts = new ArrayList<>();
      for (Type part : Types.parts(node)) {
        parts.add(copy(part));
      }
      copy = Types.withParts(node, parts);
      shared.put(node, copy);
    }
    return copy;
  }
}
