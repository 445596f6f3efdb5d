package gtlc.castinsert.term;

import gtlc.frontend.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A cast between two consistent types, with the casts between their parts. Plans form a graph with
 * one node for each pair of type nodes and polarity, so it is at most the product of the two type
 * graphs however large their trees are. See Note [Types are graphs].
 */
final class CastPlan {
  /** The most parts that a cast may have, counted as a tree, and still be written in place. */
  private static final int SMALL = 64;

  private static final int LARGE = SMALL + 1;

  final Type from;
  final Type to;
  final boolean negated;

  /**
   * For functions, the arguments and then the result; for tuples, the fields; for boxes and
   * vectors, the read and then the write. Each part of ★ is ★, as in the ground types.
   */
  final List<CastPlan> parts = new ArrayList<>();

  private final List<CastPlan> wholes = new ArrayList<>();
  private boolean vanishes = true;
  private int size;

  private CastPlan(Type from, Type to, boolean negated) {
    this.from = from;
    this.to = to;
    this.negated = negated;
  }

  static CastPlan of(Type from, Type to, boolean negated) {
    return new Planner().plan(from, to, negated);
  }

  /** Whether the two types are the same. */
  boolean vanishes() {
    return vanishes;
  }

  /** Whether there is more to do than an injection or a projection. */
  boolean castsParts() {
    return !parts.stream().allMatch(CastPlan::vanishes);
  }

  /** Whether the cast is finite and short as a tree. */
  boolean isSmall() {
    return size() <= SMALL;
  }

  private int size() {
    if (size == 0 && !vanishes) {
      size = LARGE; // What a cycle finds when it comes back here.
      int sum = 1;
      for (CastPlan part : parts) {
        sum = Math.min(LARGE, sum + Math.max(1, part.size()));
      }
      size = sum;
    }
    return size;
  }

  private record Key(Type from, Type to, boolean negated) {}

  private static final class Planner {
    private final Map<Key, CastPlan> plans = new HashMap<>();
    private final Deque<CastPlan> unexplored = new ArrayDeque<>();
    private final Deque<CastPlan> differing = new ArrayDeque<>();

    CastPlan plan(Type from, Type to, boolean negated) {
      CastPlan root = node(from, to, negated);
      while (!unexplored.isEmpty()) {
        explore(unexplored.remove());
      }
      // Two types differ when a pair of their parts does. One sweep decides that for every pair.
      while (!differing.isEmpty()) {
        CastPlan plan = differing.remove();
        if (plan.vanishes) {
          plan.vanishes = false;
          differing.addAll(plan.wholes);
        }
      }
      return root;
    }

    private CastPlan node(Type from, Type to, boolean negated) {
      return plans.computeIfAbsent(
          new Key(from.unfold(), to.unfold(), negated),
          key -> {
            CastPlan plan = new CastPlan(from, to, negated);
            if (key.from() != key.to()) {
              unexplored.add(plan);
            }
            return plan;
          });
    }

    private void explore(CastPlan plan) {
      Type from = plan.from.unfold();
      Type to = plan.to.unfold();
      if (from == Type.Dyn.DYN) {
        differing.add(plan);
        from = Ground.of(to).type();
      } else if (to == Type.Dyn.DYN) {
        differing.add(plan);
        to = Ground.of(from).type();
      }
      if (from instanceof Type.Function a && to instanceof Type.Function b) {
        for (int i = 0; i < a.parameters().size(); i++) {
          addPart(plan, b.parameters().get(i), a.parameters().get(i), !plan.negated);
        }
        addPart(plan, a.result(), b.result(), plan.negated);
      } else if (from instanceof Type.Tuple a && to instanceof Type.Tuple b) {
        for (int i = 0; i < a.fields().size(); i++) {
          addPart(plan, a.fields().get(i), b.fields().get(i), plan.negated);
        }
      } else if (from instanceof Type.Store a && to instanceof Type.Store b) {
        addPart(plan, a.content(), b.content(), plan.negated);
        addPart(plan, b.content(), a.content(), !plan.negated);
      }
    }

    private void addPart(CastPlan whole, Type from, Type to, boolean negated) {
      CastPlan part = node(from, to, negated);
      whole.parts.add(part);
      part.wholes.add(whole);
    }
  }
}
