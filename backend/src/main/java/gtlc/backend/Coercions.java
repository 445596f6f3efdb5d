package gtlc.backend;

import gtlc.backend.Node.Op;
import gtlc.frontend.type.Type;
import gtlc.runtime.value.Tags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides what remains of each cast. A projection stays if another ground type can reach it, and a
 * wrapper stays if a projection stays inside it. At {@code -O0} everything stays.
 */
final class Coercions {
  /** By identity: see Note [Types are graphs]. */
  private record Key(Type from, Type to, Pool pool) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && from.equals(key.from)
          && to.equals(key.to)
          && pool.equals(key.pool);
    }

    @Override
    public int hashCode() {
      return (from.hashCode() * 31 + to.hashCode()) * 31 + pool.hashCode();
    }
  }

  private final boolean keepAll;
  private final Map<Key, Coercion> built = new HashMap<>();
  private final IdentityHashMap<Op, Coercion> ofCast = new IdentityHashMap<>();
  private final Map<Coercion, List<Coercion>> containers = new HashMap<>();
  private final ArrayDeque<Coercion> newlyLive = new ArrayDeque<>();
  private final Set<Family> wrapped = new HashSet<>();

  Coercions(Flow flow) {
    keepAll = flow.level == Level.O0;
    for (Op op : flow.casts()) {
      if (op.operator() instanceof Operation.Cast cast) {
        Coercion coercion = build(cast.from(), cast.to(), flow.of(op.operands().get(0)));
        if (coercion != null) {
          ofCast.put(op, coercion);
        }
      }
    }
    while (!newlyLive.isEmpty()) {
      for (Coercion container : containers.getOrDefault(newlyLive.remove(), List.of())) {
        if (!Tags.isTuple(container.tag)) {
          wrapped.add(Objects.requireNonNull(container.pool.family(container.tag)));
        }
        markLive(container);
      }
    }
  }

  @Nullable Coercion of(Op cast) {
    return ofCast.get(cast);
  }

  /** Whether a function, box or vector of this family may be behind a wrapper. */
  boolean isWrapped(Family family) {
    return wrapped.contains(family.root());
  }

  private @Nullable Coercion build(Type source, Type target, Pool pool) {
    Type from = source.unfold();
    Type to = target.unfold();
    if (from.equals(to)) {
      return null;
    }
    Key key = new Key(from, to, pool);
    Coercion coercion = built.get(key);
    if (coercion == null) {
      boolean fromDyn = from instanceof Type.Dyn;
      int tag = TypeTags.of(fromDyn ? to : from);
      boolean projects = fromDyn && (keepAll || pool.holdsOtherThan(tag));
      coercion = new Coercion(tag, pool, projects, to instanceof Type.Dyn);
      built.put(key, coercion);
      if (projects || (keepAll && coercion.injects)) {
        markLive(coercion);
      }
      buildParts(coercion, from, to);
    }
    return coercion;
  }

  private void buildParts(Coercion coercion, Type from, Type to) {
    Family family = coercion.pool.family(coercion.tag);
    int count = family == null ? 0 : family.parts().size();
    for (int i = 0; family != null && i < count; i++) {
      Type fromPart = TypeTags.part(from, i);
      Type toPart = TypeTags.part(to, i);
      Coercion part =
          Tags.isIncoming(coercion.tag, i, count)
              ? build(toPart, fromPart, family.part(i))
              : build(fromPart, toPart, family.part(i));
      coercion.parts.add(part);
      if (part != null) {
        containers.computeIfAbsent(part, first -> new ArrayList<>()).add(coercion);
      }
    }
  }

  private void markLive(Coercion coercion) {
    if (!coercion.live) {
      coercion.live = true;
      newlyLive.add(coercion);
    }
  }
}
