package gtlc.backend;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is left of a cast at one place in its type, given the values that can get there. */
final class Coercion {
  final int tag;
  final Pool pool;

  /** Whether the tag has to be checked. */
  final boolean projects;

  /** Whether the value enters a ★ here. */
  final boolean injects;

  /** One for each part of the value, null where the types agree. Empty if no such value comes. */
  final List<@Nullable Coercion> parts = new ArrayList<>();

  /** Whether anything happens at run time, here or in a part. */
  boolean live;

  Coercion(int tag, Pool pool, boolean projects, boolean injects) {
    this.tag = tag;
    this.pool = pool;
    this.projects = projects;
    this.injects = injects;
  }

  @Nullable Coercion livePart(int index) {
    Coercion part = parts.get(index);
    return part != null && part.live ? part : null;
  }

  boolean hasLiveParts() {
    for (int i = 0; i < parts.size(); i++) {
      if (livePart(i) != null) {
        return true;
      }
    }
    return false;
  }
}
