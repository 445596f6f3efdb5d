package gtlc.backend.ir.represented;

import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Operator;
import gtlc.backend.ir.Step.Let;
import java.util.function.Predicate;

/** Finds the casts at the end of a block. A call that only they wait on is still a tail call. */
public final class WaitingCasts {
  private WaitingCasts() {}

  /**
   * The index of the step whose value, after the casts that follow it, is the block's. If the block
   * does not end so, the number of its steps, which stands for its result.
   */
  public static <O extends Operator> int tailStep(Block<O> block, Predicate<O> isCast) {
    int index = block.steps().size();
    Expr<O> waiting = block.result();
    while (index > 0
        && waiting instanceof Do<O> cast
        && isCast.test(cast.operator())
        && block.steps().get(index - 1) instanceof Let<O> let
        && Lists.areSame(let.variables(), cast.operands())) {
      waiting = let.value();
      index--;
    }
    return index;
  }

  /** The value of the step at this index or, after the last, the result. */
  public static <O extends Operator> Expr<O> at(Block<O> block, int index) {
    return index == block.steps().size()
        ? block.result()
        : ((Let<O>) block.steps().get(index)).value();
  }
}
