package gtlc.backend.counted;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Effect;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.optimize.Straight;
import gtlc.frontend.tree.Primitive;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A small loop over vectors that does a turn for each value of a counter, up to a fixed bound.
 *
 * @param invariants the steps ahead of the test, which are the same on every turn
 * @param test the comparison of the counter with the bound
 * @param turnsIf the outcome of the test that leads to a turn, which always ends in a jump back
 */
record CountingLoop(
    Definition<Represented> body,
    List<Step<Represented>> invariants,
    Let<Represented> test,
    boolean turnsIf,
    int counter,
    Atom bound,
    End end) {
  private static final int MAX_STEPS = 200;
  private static final int MAX_PARAMETERS = 12;

  /** Which value of the counter ends the loop. */
  enum End {
    AT_LEAST_BOUND,
    PAST_BOUND,
    AT_BOUND
  }

  Block<Represented> turn() {
    return body.body().result().blocks().get(turnsIf ? 0 : 1);
  }

  Block<Represented> exit() {
    return body.body().result().blocks().get(turnsIf ? 1 : 0);
  }

  static @Nullable CountingLoop match(Definition<Represented> body) {
    List<Step<Represented>> steps = body.body().steps();
    if (steps.isEmpty()
        || body.parameters().size() > MAX_PARAMETERS
        || !(body.body().result() instanceof If<Represented> branch)
        || !(steps.get(steps.size() - 1) instanceof Let<Represented> test)
        || !test.variable().equals(branch.test())
        || test.value().operands().size() != 2) {
      return null;
    }
    List<Step<Represented>> invariants = steps.subList(0, steps.size() - 1);
    List<Atom> compared = test.value().operands();
    boolean isMirrored = !body.parameters().contains(compared.get(0));
    int counter = body.parameters().indexOf(compared.get(isMirrored ? 1 : 0));
    Atom bound = compared.get(isMirrored ? 0 : 1);
    Primitive comparison = Straight.primitive(test.value());
    if (counter < 0
        || comparison == null
        || body.parameters().contains(bound)
        || !invariants.stream().allMatch(step -> isInvariant(step, body))) {
      return null;
    }
    End end =
        switch (comparison) {
          case LESS, GREATER_OR_EQUAL -> isMirrored ? End.PAST_BOUND : End.AT_LEAST_BOUND;
          case GREATER, LESS_OR_EQUAL -> isMirrored ? End.AT_LEAST_BOUND : End.PAST_BOUND;
          case EQUAL -> End.AT_BOUND;
          default -> null;
        };
    boolean isLess = comparison == Primitive.LESS || comparison == Primitive.LESS_OR_EQUAL;
    boolean turnsIf = end != End.AT_BOUND && isLess != isMirrored;
    CountingLoop loop =
        end == null ? null : new CountingLoop(body, invariants, test, turnsIf, counter, bound, end);
    return loop != null && loop.hasSuitableTurn() ? loop : null;
  }

  private boolean hasSuitableTurn() {
    return Straight.parts(turn(), MAX_STEPS).stream().anyMatch(CountingLoop::isIndexed)
        && countsOn(turn(), new HashSet<>());
  }

  /** Whether each way through the block ends in a jump back with the counter one higher. */
  private boolean countsOn(Block<Represented> block, Set<Atom> successors) {
    Atom index = body.parameters().get(counter);
    for (Step<Represented> step : block.steps()) {
      if (step instanceof Let<Represented> let
          && Straight.primitive(let.value()) == Primitive.ADD
          && let.value().operands().contains(index)
          && let.value().operands().stream().anyMatch(CountingLoop::isOne)) {
        successors.add(let.variable());
      }
    }
    Expr<Represented> result = block.result();
    if (result instanceof Jump<Represented> jump) {
      return jump.target().equals(body.symbol())
          && successors.contains(jump.operands().get(counter));
    }
    return !result.blocks().isEmpty()
        && result.blocks().stream().allMatch(arm -> countsOn(arm, successors));
  }

  private static boolean isOne(Atom atom) {
    return atom instanceof Constant constant && Objects.equals(constant.value(), 1L);
  }

  /** The content of a box may change, but no other value that an operation without effect reads. */
  private static boolean isInvariant(Step<Represented> step, Definition<Represented> body) {
    return step instanceof Let<Represented> let
        && let.value() instanceof Do<Represented> operation
        && operation.operator().effect() == Effect.NONE
        && !(operation.operator() instanceof Represented.Get get && !get.variant().isTuple())
        && Collections.disjoint(operation.operands(), body.parameters());
  }

  /** Whether the expression reads or writes a vector, at the index that is its second operand. */
  static boolean isIndexed(Expr<Represented> expr) {
    return expr instanceof Do<Represented> operation
        && operation.operator() instanceof Represented.OnVector use
        && (use.access() == Represented.OnVector.Access.GET
            || use.access() == Represented.OnVector.Access.SET);
  }
}
