package gtlc.backend.flow;

import gtlc.backend.ir.core.TypeTags;
import gtlc.runtime.launch.DeepThread;
import gtlc.runtime.value.Tags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Solves flow constraints.
 *
 * <p>Note [One-level flow]. Values flow along edges in one direction, so an integer that is put
 * into a mixed pool is still a plain integer where it came from. But two families with the same tag
 * that meet in a pool are unified, and their parts then flow both ways. That keeps the solution
 * near-linear, and it means that a structure never has to be converted when it moves.
 *
 * <p>Note [Crowded pools]. An edge costs a step for each tag that crosses it, and there is a tag
 * for every width and arity. So a pool with very many stops listing them. All such pools, and the
 * pools of ★ after them, share one crowd, which has a family for each tag that any of them got.
 */
final class FlowGraph {
  private static final int MAX_TAGS = 16;

  /** Two sum types may use the same discriminant, so a few families with it stay apart. */
  private static final int MAX_NAMESAKES = 3;

  private record Arrival(Pool pool, Family family) {}

  private final ArrayDeque<Arrival> arrivals = new ArrayDeque<>();
  private final ArrayDeque<Pool> gainedBaseTags = new ArrayDeque<>();
  private final ArrayDeque<Pool> newlyCrowded = new ArrayDeque<>();
  private final List<Pool> basePools = new ArrayList<>();
  private final Map<Integer, Pool> crowd = new HashMap<>();

  /** For each index, that field of all the tuples in the crowd. */
  private final Map<Integer, Pool> crowdFields = new HashMap<>();

  /** The pools in which tuples of one width are in several families. */
  final List<Pool> meetings = new ArrayList<>();

  /** By tag. */
  final Map<Integer, List<Family>> made = new HashMap<>();

  FlowGraph() {
    for (int tag = 0; Tags.isBase(tag); tag++) {
      Pool pool = new Pool(tag);
      pool.baseTags = 1 << tag;
      basePools.add(pool);
    }
  }

  /** The one pool for everything of a base type. */
  Pool base(int tag) {
    return basePools.get(tag);
  }

  /** Puts a new family in the pool where it is made. */
  void make(Family family, Pool pool) {
    made.computeIfAbsent(family.tag(), first -> new ArrayList<>()).add(family);
    add(family, pool);
  }

  private void add(Family family, Pool pool) {
    arrivals.add(new Arrival(pool, family));
  }

  void connect(Pool from, Pool to) {
    DeepThread.poll();
    if (from.equals(to) || Tags.isBase(to.filter)) {
      return;
    }
    addBaseTags(from.baseTags, to);
    // A pool of a base type is complete from the start, so it needs no edges.
    if (Tags.isBase(from.filter)) {
      return;
    }
    from.successors = Pool.plus(from.successors, to);
    for (int i = 0; i < from.families.size(); i++) {
      add(from.families.get(i), to);
    }
    if (from.isCrowded()) {
      passCrowd(to);
    }
  }

  /** Runs the action once for each family that reaches the pool, now or later. */
  void watch(Pool pool, Pool.Watcher watcher) {
    pool.watchers = Pool.plus(pool.watchers, watcher);
    pool.families.forEach(watcher::see);
    if (pool.isCrowded()) {
      watcher.seeCrowd();
    }
  }

  /** Connects one field of all the tuples in a pool that are wide enough. */
  void connectField(Pool tuples, int index, Pool to) {
    watch(
        tuples,
        new Pool.Watcher() {
          @Override
          public void see(Family family) {
            if (Tags.isTuple(family.tag()) && index < family.parts().size()) {
              connect(family.part(index), to);
            }
          }

          @Override
          public void seeCrowd() {
            connect(crowdField(index), to);
          }
        });
  }

  void solve() {
    while (true) {
      if (!newlyCrowded.isEmpty()) {
        spreadCrowd(newlyCrowded.remove());
      } else if (!arrivals.isEmpty()) {
        Arrival arrival = arrivals.remove();
        arrive(arrival.pool(), arrival.family().root());
      } else if (!gainedBaseTags.isEmpty()) {
        Pool pool = gainedBaseTags.remove();
        for (int i = 0; i < pool.successors.size(); i++) {
          addBaseTags(pool.baseTags, pool.successors.get(i));
        }
      } else {
        return;
      }
    }
  }

  private void addBaseTags(int tags, Pool pool) {
    int gained = tags & pool.admitted.kinds() & ~pool.baseTags;
    if (pool.filter == TypeTags.ANY && gained != 0) {
      pool.baseTags |= gained;
      gainedBaseTags.add(pool);
    }
  }

  private void arrive(Pool pool, Family family) {
    DeepThread.poll();
    if (!pool.admits(family)) {
      return;
    } else if (pool.isCrowded()) {
      arrive(inCrowd(family.tag()), family);
      return;
    }
    boolean isNewTag = true;
    Family namesake = null;
    int room = family.discriminant() == null ? 1 : MAX_NAMESAKES;
    for (int i = 0; i < pool.families.size(); i++) {
      if (pool.families.get(i).tag() == family.tag()) {
        isNewTag = false;
        Family present = pool.families.get(i).root();
        if (present.equals(family)) {
          return;
        } else if (Objects.equals(present.discriminant(), family.discriminant()) && --room == 0) {
          namesake = present;
        }
      }
    }
    if (namesake != null) {
      unify(namesake, family);
      return;
    }
    if (isNewTag) {
      pool.structureTags++;
    } else if (pool.families.size() == pool.structureTags) {
      meetings.add(pool);
    }
    pool.families = Pool.plus(pool.families, family);
    for (int i = 0; i < pool.successors.size(); i++) {
      add(family, pool.successors.get(i));
    }
    for (int i = 0; i < pool.watchers.size(); i++) {
      pool.watchers.get(i).see(family);
    }
    if (pool.structureTags > MAX_TAGS) {
      passCrowd(pool);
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

  private void passCrowd(Pool pool) {
    if (pool.filter != TypeTags.ANY) {
      connect(inCrowd(pool.filter), pool);
    } else if (!pool.isCrowded() && pool.admitted.hasStructure()) {
      pool.crowd = crowd;
      newlyCrowded.add(pool);
    }
  }

  private void spreadCrowd(Pool pool) {
    pool.families.forEach(family -> add(family, pool));
    List.copyOf(pool.successors).forEach(this::passCrowd);
    pool.watchers.forEach(Pool.Watcher::seeCrowd);
  }

  private Pool inCrowd(int tag) {
    Pool pool = crowd.get(tag);
    if (pool == null) {
      pool = new Pool(tag);
      crowd.put(tag, pool);
      watch(
          pool,
          family -> {
            for (int i = 0; Tags.isTuple(tag) && i < family.parts().size(); i++) {
              connect(family.part(i), crowdField(i));
            }
          });
    }
    return pool;
  }

  private Pool crowdField(int index) {
    return crowdFields.computeIfAbsent(index, first -> new Pool(TypeTags.ANY));
  }
}
