package gtlc.castinsert.term;

import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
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

  /** Whether the two types are the same. */
  final boolean vanishes;

  /** The type of the value once it is projected. */
  final Type source;

  /** The type of the value before it is injected. */
  final Type target;

  /** Whether there is more to do than an injection or a projection. */
  final boolean castsParts;

  /** Whether that is to tighten a cell, whose parts are not known until the cast runs. */
  final boolean tightens;

  /**
   * For functions, the arguments and then the result; for tuples, the fields; for boxes and
   * vectors, the read and then the write. Each part of ★ is ★, as in the ground types. There are
   * none unless one of them has something to do.
   */
  final List<CastPlan> parts = new ArrayList<>();

  private int size;

  private CastPlan(Casts casts, Type from, Type to, boolean negated) {
    this.from = from;
    this.to = to;
    this.negated = negated;
    this.vanishes = casts.vanishes(from, to);
    this.source = vanishes ? from : casts.beside(from, to);
    this.target = vanishes ? to : casts.beside(to, from);
    this.castsParts = !casts.vanishes(source, target);
    this.tightens = castsParts && casts.tightens(target);
  }

  static CastPlan of(Casts casts, Type from, Type to, boolean negated) {
    return new Planner(casts).plan(from, to, negated);
  }

  /** Whether the cast is finite and short as a tree. */
  boolean isSmall() {
    return size() <= SMALL;
  }

  private int size() {
    if (size == 0 && !vanishes) {
      size = LARGE; // What a cycle finds when it comes back here.
      int sum = castsParts ? 1 : Math.min(LARGE, 1 + vanishingParts());
      for (CastPlan part : parts) {
        sum = Math.min(LARGE, sum + Math.max(1, part.size()));
      }
      size = sum;
    }
    return size;
  }

  /** The parts of a bare injection or projection are not planned, but count towards its size. */
  private int vanishingParts() {
    return source.unfold() instanceof Type.Store ? 2 : Types.parts(source).size();
  }

  private record Key(Type from, Type to, boolean negated) {}

  private static final class Planner {
    private final Casts casts;
    private final Map<Key, CastPlan> plans = new HashMap<>();
    private final Deque<CastPlan> unexplored = new ArrayDeque<>();

    Planner(Casts casts) {
      this.casts = casts;
    }

    CastPlan plan(Type from, Type to, boolean negated) {
      CastPlan root = node(from, to, negated);
      while (!unexplored.isEmpty()) {
        CastPlan next = unexplored.remove();
        next.parts.addAll(partsOf(next));
      }
      return root;
    }

    private CastPlan node(Type from, Type to, boolean negated) {
      return plans.computeIfAbsent(
          new Key(from.unfold(), to.unfold(), negated),
          key -> {
            CastPlan plan = new CastPlan(casts, from, to, negated);
            if (plan.castsParts && !plan.tightens) {
              unexplored.add(plan);
            }
            return plan;
          });
    }

    private List<CastPlan> partsOf(CastPlan plan) {
      List<Type> sources = Types.parts(plan.source);
      List<Type> targets = Types.parts(plan.target);
      return plan.source.accept(
          new Type.Visitor<>() {

            @Override
            public List<CastPlan> visit(Type.Dyn dyn) {
              return List.of();
            }

            @Override
            public List<CastPlan> visit(Type.Base base) {
              return List.of();
            }

            @Override
            public List<CastPlan> visit(Type.Function function) {
              int arity = function.parameters().size();
              List<CastPlan> parts = new ArrayList<>();
              for (int i = 0; i < arity; i++) {
                parts.add(inward(i));
              }
              parts.add(outward(arity));
              return parts;
            }

            @Override
            public List<CastPlan> visit(Type.Tuple tuple) {
              List<CastPlan> parts = new ArrayList<>();
              for (int i = 0; i < tuple.fields().size(); i++) {
                parts.add(outward(i));
              }
              return parts;
            }

            @Override
            public List<CastPlan> visit(Type.Ref ref) {
              return List.of(outward(0), inward(0));
            }

            @Override
            public List<CastPlan> visit(Type.Vect vect) {
              return List.of(outward(0), inward(0));
            }

            @Override
            public List<CastPlan> visit(Type.Rec rec) {
              return rec.unfold().accept(this);
            }

            private CastPlan outward(int part) {
              return node(sources.get(part), targets.get(part), plan.negated);
            }

            private CastPlan inward(int part) {
              return node(targets.get(part), sources.get(part), !plan.negated);
            }
          });
    }
  }
}
