package gtlc.backend.casts;

import gtlc.backend.flow.Analyzed;
import gtlc.backend.flow.Family;
import gtlc.backend.flow.Flow;
import gtlc.backend.flow.Pool;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Form;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.CoreProgram;
import gtlc.backend.ir.core.TypeTags;
import gtlc.frontend.type.MinimalTypes;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypePair;
import gtlc.frontend.type.Types;
import gtlc.runtime.value.Tags;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Core program, and what remains of each of its casts. A projection stays if another ground type
 * can reach it, and a wrapper stays if a projection stays inside it. At {@code -O0} all stay.
 */
public final class Coercions implements Form {
  /** By identity: see Note [Types are graphs]. */
  private record Key(Type from, Type to, Set<Family> families) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && from.equals(key.from)
          && to.equals(key.to)
          && families.equals(key.families);
    }

    @Override
    public int hashCode() {
      return (from.hashCode() * 31 + to.hashCode()) * 31 + families.hashCode();
    }
  }

  /**
   * A cast on several variants looks at several families in each part, and such sets could be
   * exponentially many. Past a budget, a cast takes any new set for all the families with its tag.
   */
  private static final int SPARE_SETS = 1000;

  private static final int SETS_FOR_A_CAST = 4;

  /**
   * Two types can bring each part of one together with each part of the other. Past a budget that
   * is linear in the types, the families and the casts, the runtime plans the rest as values get
   * there. It does so for a deferred meet too.
   */
  private static final int SPARE_PAIRS = 2000;

  private static final int PAIRS_FOR_A_NODE = 4;

  private final Analyzed analyzed;
  private final boolean keepAll;
  private final MinimalTypes types = new MinimalTypes();
  private final Map<Key, Coercion.Parts> built = new HashMap<>();
  private final Map<Key, Coercion.Parts> widest = new HashMap<>();
  private final ArrayDeque<Coercion.Parts> newlyLive = new ArrayDeque<>();
  private final Set<Family> castInside = new HashSet<>();

  /** The nodes of types, and the families, that casts have been planned for. */
  private final Set<Object> nodes = new HashSet<>();

  private final LateCasts late;

  private final CellPlan cells;
  private final Map<Type, Boolean> hasDyn = new HashMap<>();
  private final boolean tightens;
  private int setsToSpare;

  public Coercions(Analyzed analyzed) {
    this.setsToSpare = SPARE_SETS + SETS_FOR_A_CAST * analyzed.flow().casts().size();
    this.analyzed = analyzed;
    this.keepAll = analyzed.flow().level() == Level.O0;
    this.cells = new CellPlan(analyzed.flow(), types);
    this.tightens = cells.hasTyped();
    this.late = new LateCasts(types, cells);
    cells.forEachTyped(late::follow);
    for (Flow.CastUse use : analyzed.flow().casts()) {
      if (use.operator() instanceof Core.Cast cast) {
        of(cast, use.operand());
      } else if (use.operator() instanceof Core.ProjectField field
          && isChecked(field, use.operand())) {
        cells.showTags(use.operand());
      }
    }
    for (Flow.CellUse use : analyzed.flow().cells()) {
      for (Family family : use.families()) {
        ofAccess(
            use.store(), family, use.store().operation().reads() ? family.outgoing() : use.last());
      }
    }
    while (!newlyLive.isEmpty()) {
      Coercion.Parts parts = newlyLive.remove();
      castInside.addAll(parts.families);
      parts.containers.forEach(this::markLive);
    }
    castInside.addAll(late.reached());
  }

  public CoreProgram program() {
    return analyzed.program();
  }

  public Flow flow() {
    return analyzed.flow();
  }

  /** For a cast of the program, and the pool of its operand. Null if the types are the same. */
  public @Nullable Coercion of(Core.Cast cast, Pool operand) {
    return build(cast.from(), cast.to(), List.of(operand));
  }

  public CellPlan cells() {
    return cells;
  }

  /** Whether any cell carries its type, so that a cast can have an effect. */
  public boolean tightens() {
    return tightens;
  }

  /** The cast of a read or a write, if the type of the cells is fixed and is not the form's own. */
  public @Nullable Coercion ofAccess(Core.Store store, Family family, Pool values) {
    Type fixed = cells.fixedType(family);
    Type seenAs = store.type().content();
    if (fixed != null && store.operation().reads()) {
      return build(fixed, seenAs, List.of(values));
    }
    return fixed != null && store.operation().writes()
        ? build(seenAs, fixed, List.of(values))
        : null;
  }

  /**
   * Whether a read or a write has to look at the cell's current type. A type with no ★ in it is as
   * precise as can be, so it is the current one.
   */
  public boolean castsLate(Core.Store store, Family family) {
    return cells.isTyped(family)
        && hasDyn.computeIfAbsent(types.of(store.type().content()), Types::hasDyn);
  }

  /** Whether taking a field of the values in this pool has to check them. */
  public boolean isChecked(Core.ProjectField field, Pool pool) {
    boolean checked = keepAll || pool.isCrowded() || pool.holdsBaseType();
    for (Family family : pool.families()) {
      checked |= !field.accepts(family.tag());
    }
    return checked;
  }

  /** Whether a function, box or vector of this family may be behind a wrapper. */
  public boolean isWrapped(Family family) {
    return !Tags.isTuple(family.tag()) && castInside.contains(family.root());
  }

  /** Whether a cast may look at the fields of a tuple of this family, and make a copy of it. */
  public boolean isCopied(Family family) {
    return Tags.isTuple(family.tag()) && castInside.contains(family.root());
  }

  private @Nullable Coercion build(Type source, Type target, List<Pool> pools) {
    Type from = types.of(source);
    Type to = types.of(target);
    if (from.equals(to)) {
      return null;
    }
    boolean fromDyn = from instanceof Type.Dyn;
    int tag = TypeTags.of(fromDyn ? to : from);
    boolean projects = fromDyn && keepAll;
    Set<Family> families = Tags.isBase(tag) ? Set.of() : new LinkedHashSet<>();
    for (int i = 0; i < pools.size(); i++) {
      projects |= fromDyn && pools.get(i).holdsOtherThan(tag);
      if (!Tags.isBase(tag)) {
        families.addAll(pools.get(i).families(tag));
      }
    }
    if (projects) {
      pools.forEach(cells::showTags);
    }
    boolean injects = to instanceof Type.Dyn;
    boolean acts = projects || (keepAll && injects);
    if (Tags.isStore(tag) && families.stream().anyMatch(cells::isMonotonic)) {
      Type content = cells.mayTighten(from, to, families) ? TypeTags.part(to, 0) : null;
      return new Coercion(tag, pools, projects, injects, acts || content != null, null, content);
    }
    Coercion.Parts parts = families.isEmpty() ? null : parts(new Key(from, to, families), tag);
    return new Coercion(tag, pools, projects, injects, acts, parts, null);
  }

  private Coercion.Parts parts(Key key, int tag) {
    Coercion.Parts parts = built.get(key);
    if (parts == null && key.families().size() > 1 && setsToSpare-- <= 0) {
      parts = widest.get(new Key(key.from(), key.to(), Set.of()));
      if (parts == null) {
        parts = new Coercion.Parts(flow().families(tag));
        widest.put(new Key(key.from(), key.to(), Set.of()), parts);
        fill(parts, key.from(), key.to());
      }
      built.put(key, parts);
    } else if (parts == null) {
      parts = new Coercion.Parts(List.copyOf(key.families()));
      built.put(key, parts);
      fill(parts, key.from(), key.to());
    }
    return parts;
  }

  private void fill(Coercion.Parts parts, Type from, Type to) {
    nodes.addAll(List.of(from, to, parts.families.get(0)));
    if (built.size() > SPARE_PAIRS + PAIRS_FOR_A_NODE * (nodes.size() + flow().casts().size())
        || Types.hasDeferredPart(from)
        || Types.hasDeferredPart(to)) {
      leaveToRuntime(parts, from, to);
      return;
    }
    int count = TypeTags.partCount(parts.tag());
    for (int i = 0; i < count; i++) {
      Type fromPart = TypeTags.part(from, i);
      Type toPart = TypeTags.part(to, i);
      int index = i;
      List<Pool> pools = Lists.map(parts.families, family -> family.part(index));
      Coercion part =
          Tags.isIncoming(parts.tag(), i, count)
              ? build(toPart, fromPart, pools)
              : build(fromPart, toPart, pools);
      parts.each.add(part);
      if (part != null && part.acts()) {
        markLive(parts);
      } else if (part != null && part.parts() != null) {
        part.parts().containers.add(parts);
      }
    }
  }

  private void leaveToRuntime(Coercion.Parts parts, Type from, Type to) {
    parts.late = new TypePair(from, to);
    markLive(parts);
    for (Family family : parts.families) {
      late.follow(family, from);
      late.follow(family, to);
    }
  }

  private void markLive(Coercion.Parts parts) {
    if (!parts.live) {
      parts.live = true;
      newlyLive.add(parts);
    }
  }

  /** Marks each cast that costs nothing as free. */
  @Override
  public String print() {
    return new Analyzed.FlowPrinter(flow()) {
      @Override
      protected String describe(Do<Core> use) {
        return (isFree(use) ? "free-" : "") + super.describe(use);
      }
    }.print("function", program().main()).text();
  }

  private boolean isFree(Do<Core> use) {
    if (use.operands().size() != 1
        || (use.operand(0) instanceof Var variable && !flow().isReached(variable))) {
      return false;
    }
    Pool operand = flow().of(use.operand(0));
    if (use.operator() instanceof Core.Cast cast) {
      Coercion coercion = of(cast, operand);
      return coercion == null || !coercion.isLive();
    }
    return use.operator() instanceof Core.ProjectField field && !isChecked(field, operand);
  }

  @Override
  public void check() {
    analyzed.check();
  }
}
