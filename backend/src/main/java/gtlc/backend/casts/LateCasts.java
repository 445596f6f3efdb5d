package gtlc.backend.casts;

import gtlc.backend.flow.Family;
import gtlc.backend.flow.Pool;
import gtlc.backend.ir.core.TypeTags;
import gtlc.frontend.type.MinimalTypes;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.runtime.value.Tags;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds where the casts that are planned as the program runs can get. One such cast goes no further
 * than one of its two types does, so each type is followed by itself, and no pairs are made.
 */
final class LateCasts {
  private record Visit(Family family, Type type) {}

  private final MinimalTypes types;
  private final CellPlan cells;
  private final Set<Visit> visited = new HashSet<>();
  private final Set<Family> reached = new HashSet<>();

  LateCasts(MinimalTypes types, CellPlan cells) {
    this.types = types;
    this.cells = cells;
  }

  /** The families that such a cast may wrap, guard or copy. */
  Set<Family> reached() {
    return reached;
  }

  /** The parts of the family are cast to or from those of the type. It stops at monotonic cells. */
  void follow(Family family, Type type) {
    if (!visited.add(new Visit(family, types.of(type)))) {
      return;
    }
    List<Pool> pools = family.parts();
    for (int i = 0; i < pools.size(); i++) {
      Type part = TypeTags.part(type, i);
      int tag = TypeTags.of(part);
      if (tag == TypeTags.ANY) {
        continue;
      }
      cells.showTags(pools.get(i));
      for (Family inner : Tags.isBase(tag) ? List.<Family>of() : pools.get(i).families(tag)) {
        if (!cells.isMonotonic(inner)) {
          reached.add(inner);
          Types.factors(part).forEach(factor -> follow(inner, factor));
        }
      }
    }
  }
}
