package gtlc.runtime.cast;

import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans the casts whose types are not known until the program runs, and those that were too large
 * for the compiler to plan.
 */
final class ShapePlanner {
  private final Casts casts;
  private final TypeGraph types;

  /** Null for a cast that has nothing to do. */
  private final Map<Long, @Nullable Shape> known = new HashMap<>();

  private final Map<Long, Shape> late = new HashMap<>();

  ShapePlanner(Casts casts, TypeGraph types) {
    this.casts = casts;
    this.types = types;
  }

  /** The cast between two consistent types. */
  Chain chain(TypeNode from, TypeNode to, int label) {
    Map<Long, Shape> fresh = new LinkedHashMap<>();
    shape(from, to, fresh);
    keepLive(fresh);
    Shape shape = known.get(from.with(to));
    return shape == null
        ? casts.chain(new Shape[0], new int[0])
        : casts.chain(new Shape[] {shape}, new int[] {label});
  }

  private @Nullable Shape shape(TypeNode from, TypeNode to, Map<Long, Shape> fresh) {
    Long key = from.with(to);
    if (vanishes(from, to) || known.containsKey(key)) {
      return known.get(key);
    }
    Shape shape = withoutParts(from, to);
    known.put(key, shape);
    fresh.put(key, shape);
    @Nullable Shape[] parts = shape.newParts(partCount(from, to));
    for (int k = 0; k < parts.length; k++) {
      parts[k] = shape(side(from, to, k), side(to, from, k), fresh);
    }
    return shape;
  }

  /**
   * A cast with too many different parts to plan them all. Each is planned when a value gets to it,
   * so it is kept even if it leads to no check.
   */
  final class Late {
    private final TypeNode from;
    private final TypeNode to;

    Late(TypeNode from, TypeNode to) {
      this.from = from;
      this.to = to;
    }

    @Nullable Shape[] parts() {
      @Nullable Shape[] parts = new Shape[partCount(from, to)];
      for (int k = 0; k < parts.length; k++) {
        parts[k] = lateShape(side(from, to, k), side(to, from, k));
      }
      return parts;
    }
  }

  private @Nullable Shape lateShape(TypeNode from, TypeNode to) {
    Shape shape = late.get(from.with(to));
    if (shape == null && !vanishes(from, to)) {
      shape = withoutParts(from, to);
      shape.late = new Late(from, to);
      late.put(from.with(to), shape);
    }
    return shape;
  }

  private static boolean vanishes(TypeNode from, TypeNode to) {
    return from == to || (from.isDyn() && to.isDyn());
  }

  private Shape withoutParts(TypeNode from, TypeNode to) {
    TypeNode head = to.isDyn() ? from : to;
    Shape shape = casts.addShape();
    shape.tag = head.tag;
    shape.projects = from.isDyn();
    shape.injects = to.isDyn();
    // The cell is already as precise as the type that it is seen at.
    if (head.isMonotonic && !types.lessPrecise(types.part(to, 0), types.part(from, 0))) {
      shape.tightensTo = types.part(to, 0);
    }
    return shape;
  }

  private int partCount(TypeNode from, TypeNode to) {
    TypeNode head = to.isDyn() ? from : to;
    return head.isMonotonic ? 0 : Tags.isStore(head.tag) ? 2 : types.parts(head).length;
  }

  /** In a cast between two types, the type that the cast of one part starts at. */
  private TypeNode side(TypeNode from, TypeNode to, int index) {
    int tag = to.isDyn() ? from.tag : to.tag;
    TypeNode whole = Tags.isIncoming(tag, index, partCount(from, to)) ? to : from;
    return types.part(whole, Tags.isStore(tag) ? 0 : index);
  }

  /** Drops the new shapes that lead to no check, so that they wrap and copy nothing. */
  private void keepLive(Map<Long, Shape> fresh) {
    Set<Shape> idle = new HashSet<>(fresh.values());
    List<Shape> innermostFirst = new ArrayList<>(fresh.values());
    Collections.reverse(innermostFirst);
    for (int before = -1; before != idle.size(); ) {
      before = idle.size();
      for (Shape shape : innermostFirst) {
        if (shape.projects
            || shape.tightensTo != null
            || (shape.injects && casts.isCounting())
            || hasLivePart(shape, idle)) {
          idle.remove(shape);
        }
      }
    }
    for (Map.Entry<Long, Shape> entry : fresh.entrySet()) {
      Shape shape = entry.getValue();
      @Nullable Shape[] parts = shape.parts();
      for (int k = 0; k < parts.length; k++) {
        parts[k] = idle.contains(parts[k]) ? null : parts[k];
      }
      if (!hasLivePart(shape, idle)) {
        shape.newParts(0);
      }
      known.put(entry.getKey(), idle.contains(shape) ? null : shape);
    }
  }

  private static boolean hasLivePart(Shape shape, Set<Shape> idle) {
    for (Shape part : shape.parts()) {
      if (part != null && !idle.contains(part)) {
        return true;
      }
    }
    return false;
  }
}
