package gtlc.backend;

import gtlc.runtime.value.Tags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Solves flow constraints.
 *
 * <p>Note [One-level flow]. Values flow along edges in one direction, so an integer that is put
 * into a mixed pool is still a plain integer where it came from. But two families with the same tag
 * that meet in a pool are unified, and their parts then flow both ways. That keeps the solution
 * near-linear, and it means that a structure never has to be converted when it moves.
 */
final class FlowGraph {
  private record Arrival(Pool pool, Family family) {}

  private final ArrayDeque<Arrival> arrivals = new ArrayDeque<>();
  private final List<Pool> basePools = new ArrayList<>();

  FlowGraph() {
    for (int tag = 0; Tags.isBase(tag); tag++) {
      basePools.add(holding(new Family(tag)));
    }
  }

  /** The one pool for everything of a base type. */
  Pool base(int tag) {
    return basePools.get(tag);
  }

  Pool holding(Family family) {
    Pool pool = new Pool(family.tag);
    pool.families.add(family);
    return pool;
  }

  void connect(Pool from, Pool to) {
    if (from.equals(to) || Tags.isBase(to.filter)) {
      return;
    }
    // A pool of a base type is complete from the start, so it needs no edges.
    if (!Tags.isBase(from.filter)) {
      from.successors.add(to);
    }
    for (Family family : from.families) {
      arrivals.add(new Arrival(to, family));
    }
  }

  /** Runs the action once for each ground type that reaches the pool, now or later. */
  void watch(Pool pool, Consumer<Family> action) {
    pool.watchers.add(action);
    for (Family family : pool.families) {
      action.accept(family);
    }
  }

  void solve() {
    while (!arrivals.isEmpty()) {
      Arrival arrival = arrivals.remove();
      arrive(arrival.pool(), arrival.family());
    }
  }

  private void arrive(Pool pool, Family family) {
    if (pool.filter != TypeTags.ANY && pool.filter != family.tag) {
      return;
    }
    Family present = pool.family(family.tag);
    if (present != null) {
      unify(present, family.root());
      return;
    }
    pool.families.add(family);
    for (Pool successor : pool.successors) {
      arrivals.add(new Arrival(successor, family));
    }
    for (Consumer<Family> watcher : pool.watchers) {
      watcher.accept(family);
    }
  }

  private void unify(Family kept, Family absorbed) {
    if (kept.equals(absorbed)) {
      return;
    }
    absorbed.mergeInto(kept);
    for (int i = 0; i < kept.parts().size(); i++) {
      connect(kept.part(i), absorbed.part(i));
      connect(absorbed.part(i), kept.part(i));
    }
  }
}
