package gtlc.backend.casts;

import gtlc.backend.flow.Family;
import gtlc.backend.flow.Flow;
import gtlc.backend.flow.Pool;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.TypeTags;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.MinimalTypes;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.runtime.value.Tags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides which families of monotonic cells carry their current type.
 *
 * <p>Note [Cells without types]. Each type that the program applies to a value is followed through
 * the families that can be there, which gives all the types that a cell may be made at, seen at or
 * tightened to. Then a family is one of three things.
 *
 * <ul>
 *   <li><i>Fixed</i>, if all its cells are made at one type and no other is more precise. No cast
 *       changes them, and a read or write at a looser type is a cast that is known now.
 *   <li><i>Silent</i>, if the types have a meet and all that can be stored fits it. No check could
 *       fail whichever of them were current, so nothing is cast. At {@code -O0} no family is
 *       silent.
 *   <li><i>Typed</i>, otherwise. Only these carry a type, and have their casts planned as they run.
 * </ul>
 */
public final class CellPlan {
  /** A type with the tag of a family, applied to it. */
  private record Key(Family family, Type type) {}

  private static final class Node {
    final Key key;
    final List<Node> containers = new ArrayList<>(0);

    boolean mayFail;
    boolean isNoisy;

    Node(Key key) {
      this.key = key;
    }
  }

  /** What is known of one monotonic family. */
  private static final class Cells {
    final Set<Type> madeAt = new LinkedHashSet<>();
    final List<Node> nodes = new ArrayList<>();
    @Nullable Type fixed;
    boolean isTyped;
  }

  private final MinimalTypes types;
  private final KnownRelations relations = new KnownRelations();
  private final Map<Family, Cells> families = new LinkedHashMap<>();
  private final Map<Key, Node> nodes = new LinkedHashMap<>();
  private final ArrayDeque<Node> unexplored = new ArrayDeque<>();
  private final Set<Family> tagged = new HashSet<>();

  CellPlan(Flow flow, MinimalTypes types) {
    this.types = types;
    for (Flow.CellUse use : flow.cells()) {
      if (use.store().operation().allocates()) {
        for (Family family : use.families()) {
          families
              .computeIfAbsent(family, first -> new Cells())
              .madeAt
              .add(types.of(use.store().type().content()));
        }
      }
    }
    if (!families.isEmpty()) {
      explore(flow);
      classify(flow.level());
    }
  }

  public boolean isMonotonic(Family family) {
    return families.containsKey(family);
  }

  /** Whether the cells carry their current type. */
  public boolean isTyped(Family family) {
    Cells cells = families.get(family);
    return cells != null && cells.isTyped;
  }

  /** Whether any do. */
  public boolean hasTyped() {
    return families.values().stream().anyMatch(cells -> cells.isTyped);
  }

  /** The one type that the cells ever have, if there is one. */
  public @Nullable Type fixedType(Family family) {
    Cells cells = families.get(family);
    return cells == null ? null : cells.fixed;
  }

  /** Whether the cells are more than a plain box or array. */
  public boolean hasHeader(Family family) {
    return isTyped(family) || tagged.contains(family);
  }

  /** A check is made on this pool. It would take a bare array for a {@code Vect}. */
  void showTags(Pool pool) {
    if (!families.isEmpty()) {
      tagged.addAll(pool.families(Tags.MVECTOR));
    }
  }

  /** Each family of typed cells, with each type that is applied to it. */
  void forEachTyped(BiConsumer<Family, Type> action) {
    for (Cells cells : families.values()) {
      if (cells.isTyped) {
        cells.nodes.forEach(node -> action.accept(node.key.family(), node.key.type()));
      }
    }
  }

  /** Whether a cast between the two types of store can change a cell of one of these families. */
  boolean mayTighten(Type from, Type to, Set<Family> some) {
    return some.stream().anyMatch(this::isTyped)
        && !relations.lessPrecise(TypeTags.part(to, 0), TypeTags.part(from, 0));
  }

  private void explore(Flow flow) {
    for (Flow.CellUse use : flow.cells()) {
      apply(use.store().type(), use.subject());
    }
    for (Flow.CastUse use : flow.casts()) {
      if (use.operator() instanceof Core.Cast cast) {
        apply(cast.from(), use.operand());
        apply(cast.to(), use.operand());
      }
    }
    while (!unexplored.isEmpty()) {
      Node node = unexplored.remove();
      List<Pool> parts = node.key.family().parts();
      for (int i = 0; i < parts.size(); i++) {
        Type part = TypeTags.part(node.key.type(), i);
        if (TypeTags.of(part) != TypeTags.ANY) {
          node.mayFail |= parts.get(i).holdsOtherThan(TypeTags.of(part));
          apply(part, parts.get(i)).forEach(inner -> inner.containers.add(node));
        }
      }
    }
  }

  private List<Node> apply(Type type, Pool pool) {
    int tag = TypeTags.of(type);
    List<Node> applied = new ArrayList<>();
    if (tag != TypeTags.ANY && !Tags.isBase(tag)) {
      for (Type factor : Types.factors(type)) {
        pool.families(tag).forEach(family -> applied.add(node(new Key(family, types.of(factor)))));
      }
    }
    return applied;
  }

  private Node node(Key key) {
    Node node = nodes.get(key);
    if (node == null) {
      node = new Node(key);
      nodes.put(key, node);
      unexplored.add(node);
      Cells cells = families.get(key.family());
      if (cells != null) {
        cells.nodes.add(node);
      }
    }
    return node;
  }

  private void classify(Level level) {
    for (Cells cells : families.values()) {
      Type first = cells.madeAt.iterator().next();
      boolean isFixed =
          cells.madeAt.stream().allMatch(type -> relations.same(type, first))
              && cells.nodes.stream().allMatch(node -> relations.lessPrecise(content(node), first));
      cells.fixed = isFixed ? first : null;
    }
    for (Cells cells : families.values()) {
      if (cells.fixed == null && (level == Level.O0 || !haveMeet(cells.nodes))) {
        cells.nodes.forEach(this::markNoisy);
      }
    }
    for (Node node : nodes.values()) {
      if (node.mayFail) {
        markNoisy(node);
      }
    }
  }

  private static Type content(Node cell) {
    return TypeTags.part(cell.key.type(), 0);
  }

  private boolean haveMeet(List<Node> cells) {
    Type meet = Type.Dyn.DYN;
    for (Node cell : cells) {
      if (!relations.consistent(meet, content(cell))) {
        return false;
      }
      meet = relations.meet(meet, content(cell));
    }
    return true;
  }

  /** A cast here can fail, or can tighten a typed cell. One that stops at a fixed cell cannot. */
  private void markNoisy(Node node) {
    Cells cells = families.get(node.key.family());
    if (node.isNoisy || (cells != null && cells.fixed != null)) {
      return;
    }
    node.isNoisy = true;
    if (cells != null && !cells.isTyped) {
      cells.isTyped = true;
      cells.nodes.forEach(this::markNoisy);
    }
    node.containers.forEach(this::markNoisy);
  }
}
