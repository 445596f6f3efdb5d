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
 * Plans the casts whose types are not known until the program runs, as the compiler does the rest.
 */
final class CellShapes {
  private final Casts casts;
  private final CellTypes types;

  /** Null for a cast that has nothing to do. */
  private final Map<Long, @Nullable Shape> known = new HashMap<>();

  CellShapes(Casts casts, CellTypes types) {
    this.casts = casts;
    this.types = types;
  }

  /** The cast between two consistent types. */
  Chain chain(CellType from, CellType to, int label) {
    Map<Long, Shape> fresh = new LinkedHashMap<>();
    shape(from, to, fresh);
    keepLive(fresh);
    Shape shape = known.get(from.with(to));
    return shape == null
        ? casts.chain(new Shape[0], new int[0])
        : casts.chain(new Shape[] {shape}, new int[] {label});
  }

  private @Nullable Shape shape(CellType from, CellType to, Map<Long, Shape> fresh) {
    Long key = from.with(to);
    if (from == to || (from.isDyn() && to.isDyn()) || known.containsKey(key)) {
      return known.get(key);
    }
    CellType head = to.isDyn() ? from : to;
    Shape shape = casts.addShape();
    known.put(key, shape);
    fresh.put(key, shape);
    shape.tag = head.tag;
    shape.projects = from.isDyn();
    shape.injects = to.isDyn();
    if (head.isMonotonic) {
      // The cell is already as precise as the type that it is seen at.
      shape.tightensTo = types.lessPrecise(to.part(0), from.part(0)) ? null : to.part(0);
      return shape;
    }
    boolean isStore = Tags.isStore(head.tag);
    shape.parts = new Shape[isStore ? 2 : head.parts.length];
    for (int k = 0; k < shape.parts.length; k++) {
      CellType source = from.part(isStore ? 0 : k);
      CellType target = to.part(isStore ? 0 : k);
      shape.parts[k] =
          Tags.isIncoming(head.tag, k, shape.parts.length)
              ? shape(target, source, fresh)
              : shape(source, target, fresh);
    }
    return shape;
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
      for (int k = 0; k < shape.parts.length; k++) {
        shape.parts[k] = idle.contains(shape.parts[k]) ? null : shape.parts[k];
      }
      shape.parts = hasLivePart(shape, idle) ? shape.parts : new Shape[0];
      known.put(entry.getKey(), idle.contains(shape) ? null : shape);
    }
  }

  private static boolean hasLivePart(Shape shape, Set<Shape> idle) {
    for (Shape part : shape.parts) {
      if (part != null && !idle.contains(part)) {
        return true;
      }
    }
    return false;
  }
}
