package gtlc.backend.closure;

import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the arrays in which spilled variables travel.
 *
 * <p>Note [Frames]. A group's frame holds exactly the spilled variables that its code can read, so
 * it keeps nothing dead alive. On entry a function takes out what it reads itself, and what each
 * group inside it needs, and is done with the frame. To list every variable of every frame would be
 * quadratic for deeply nested functions. So the inner group that needs the most gets a copy of the
 * frame without what it does not need, and only the others list what they take.
 */
final class Frames {
  /** A variable, and where it is in a frame. */
  record Slot(Var variable, int index) {}

  /**
   * How to make a group's frame.
   *
   * @param inherits whether it starts from the frame around it, without the listed slots, rather
   *     than from just those
   * @param added the variables that the defining function binds itself
   */
  record Plan(boolean inherits, List<Integer> listed, int size, List<Slot> added) {
    boolean usesOuterFrame() {
      return inherits || !listed.isEmpty();
    }
  }

  /** What a group needs from around it: the two parts of a plan, before any slot is chosen. */
  private static final class Content {
    boolean inherits;
    List<Var> listed = new ArrayList<>();
    final List<Var> added = new ArrayList<>();
  }

  /** The slots of one frame. An heir takes the layout over, and fills its gaps. */
  private static final class Layout {
    final Map<Var, Integer> slots = new HashMap<>();
    final ArrayDeque<Integer> gaps = new ArrayDeque<>();

    int size() {
      return slots.size() + gaps.size();
    }

    Slot add(Var variable) {
      int index = gaps.isEmpty() ? size() : gaps.pop();
      slots.put(variable, index);
      return new Slot(variable, index);
    }

    int indexOf(Var variable) {
      return Objects.requireNonNull(slots.get(variable), variable.name());
    }
  }

  private final Captures captures;
  private final Map<Scope.Group, Content> contents = new HashMap<>();
  private final Map<Scope.Group, Plan> plans = new HashMap<>();
  private final Map<Scope, List<Slot>> loads = new HashMap<>();

  Frames(Captures captures) {
    this.captures = captures;
    Scope.Group root = captures.root().group;
    if (captures.spillsAny()) {
      needs(root);
      layOut(root, new Layout());
    }
  }

  @Nullable Plan plan(Scope.Group group) {
    return plans.get(group);
  }

  /** What a function takes out of its frame for its own code. */
  List<Slot> loads(Scope function) {
    return loads.getOrDefault(function, List.of());
  }

  private Set<Var> spilledReads(Scope function) {
    Set<Var> reads = new LinkedHashSet<>(function.reads);
    reads.removeIf(variable -> !captures.isSpilled(variable));
    return reads;
  }

  /** The spilled variables that a group needs from around it. The caller may change the set. */
  private Set<Var> needs(Scope.Group group) {
    Map<Scope.Group, Set<Var>> inner = new LinkedHashMap<>();
    Scope.Group heir = null;
    Set<Var> all = new LinkedHashSet<>();
    for (Scope member : group.members) {
      Set<Var> own = new HashSet<>(member.spilled);
      for (Scope.Group nested : member.inner) {
        Set<Var> needed = needs(nested);
        if (nested.frame != null) {
          contents.put(nested, withoutOwn(needed, member.spilled, own));
          inner.put(nested, needed);
          if (needed.size() > all.size()) {
            heir = nested;
            all = needed;
          }
        }
      }
    }
    if (group.frame == null) {
      return all;
    }
    List<Var> others = new ArrayList<>();
    group.members.forEach(member -> others.addAll(spilledReads(member)));
    for (Map.Entry<Scope.Group, Set<Var>> nested : inner.entrySet()) {
      if (!nested.getKey().equals(heir)) {
        content(nested.getKey()).listed = List.copyOf(nested.getValue());
        others.addAll(nested.getValue());
      }
    }
    List<Var> dropped = new ArrayList<>();
    for (Var variable : others) {
      if (all.add(variable)) {
        dropped.add(variable);
      }
    }
    if (heir != null) {
      content(heir).inherits = true;
      content(heir).listed = dropped;
    }
    return all;
  }

  /** Moves what the defining function binds out of the set, going through the shorter of them. */
  private static Content withoutOwn(Set<Var> needed, List<Var> bound, Set<Var> isBound) {
    Content content = new Content();
    for (Var variable : bound.size() < needed.size() ? bound : List.copyOf(needed)) {
      if (isBound.contains(variable) && needed.remove(variable)) {
        content.added.add(variable);
      }
    }
    return content;
  }

  private Content content(Scope.Group group) {
    return Objects.requireNonNull(contents.get(group));
  }

  private void layOut(Scope.Group group, Layout layout) {
    Scope.Group heir = null;
    for (Scope member : group.members) {
      List<Var> reads = List.copyOf(spilledReads(member));
      loads.put(member, Lists.map(reads, variable -> new Slot(variable, layout.indexOf(variable))));
      for (Scope.Group nested : member.inner) {
        if (nested.frame == null) {
          layOut(nested, new Layout());
        } else if (content(nested).inherits) {
          heir = nested;
        } else {
          layOutInner(nested, layout);
        }
      }
    }
    if (heir != null) {
      layOutInner(heir, layout);
    }
  }

  private void layOutInner(Scope.Group group, Layout outer) {
    Content content = content(group);
    List<Integer> listed = Lists.map(content.listed, outer::indexOf);
    Layout layout = content.inherits ? outer : new Layout();
    if (content.inherits) {
      content.listed.forEach(layout.slots::remove);
      listed.forEach(layout.gaps::push);
    } else {
      content.listed.forEach(layout::add);
    }
    List<Slot> added = Lists.map(content.added, layout::add);
    plans.put(group, new Plan(content.inherits, listed, layout.size(), added));
    layOut(group, layout);
  }
}
