package gtlc.frontend.type;

import gtlc.frontend.graph.Components;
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
 * <p>Types are built alike if they have the same cycles and names, and not just the same tree. So a
 * shared type prints as the original does. Where only the tree matters, use {@link MinimalTypes}.
 */
public final class SharedTypes {
  private final IdentityHashMap<Type, Type> shared = new IdentityHashMap<>();

  /** The shared nodes of each component, by its {@link #outline}. */
  private final Map<List<Object>, List<Type>> outlined = new HashMap<>();

  private final Components<Type> components = new Components<>(this::unshared, this::share);

  public SharedTypes() {}

  private static List<Type> successors(Type node) {
    return node instanceof Type.Rec rec ? List.of(rec.body()) : Types.parts(node);
  }

  private List<Type> unshared(Type node) {
    List<Type> unshared = new ArrayList<>(successors(node));
    unshared.removeIf(this::isShared);
    return unshared;
  }

  private boolean isShared(Type node) {
    return isOnlyNode(node) || shared.containsKey(node);
  }

  private static boolean isOnlyNode(Type node) {
    return Types.isAtomic(node) || Types.isDeferred(node);
  }

  /** The shared node of a type. Its parts are shared nodes too. */
  public Type of(Type type) {
    if (isOnlyNode(type)) {
      return type;
    }
    components.explore(type);
    return Objects.requireNonNull(shared.get(type));
  }

  private void share(List<Type> component) {
    List<Object> outline = outline(component);
    List<Type> nodes = outlined.get(outline);
    if (nodes == null) {
      nodes = rebuild(component);
      outlined.put(outline, nodes);
    }
    for (int i = 0; i < nodes.size(); i++) {
      shared.put(component.get(i), nodes.get(i));
    }
  }

  /** Each node's kind and successors: those in the component by position, the others as shared. */
  private List<Object> outline(List<Type> component) {
    List<Object> outline = new ArrayList<>();
    for (Type node : component) {
      outline.add(node instanceof Type.Rec rec ? rec.name() : Types.constructor(node));
      for (Type next : successors(node)) {
        outline.add(isShared(next) ? of(next) : Integer.valueOf(components.position(next)));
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
    Type copy = isOnlyNode(node) ? node : shared.get(node);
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
