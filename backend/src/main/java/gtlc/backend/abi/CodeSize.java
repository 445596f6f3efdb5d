package gtlc.backend.abi;

import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.Operator;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.represented.Represented;
import java.util.List;

/** Estimates bytes of code. The emitter reports the true sizes, so this need not be exact. */
public final class CodeSize {
  /** A call of a part that was split off, which takes what it needs as arguments. */
  public static final int CALL = 16;

  /** A function that needs a frame has it made where it is defined. */
  public static final int DEFINITION = 2;

  private CodeSize() {}

  /** Without the functions that are nested in the block. */
  public static <O extends Operator> int of(Block<O> block) {
    int size = of(block.result());
    List<Step<O>> steps = block.steps();
    for (int i = 0, count = steps.size(); i < count; i++) {
      size += steps.get(i) instanceof Let<O> let ? of(let.value()) : DEFINITION;
    }
    return size;
  }

  public static <O extends Operator> int of(Expr<O> expr) {
    int size = own(expr);
    List<Block<O>> blocks = expr.blocks();
    for (int i = 0, count = blocks.size(); i < count; i++) {
      size += of(blocks.get(i));
    }
    return size;
  }

  /** Without the blocks inside. */
  public static <O extends Operator> int own(Expr<O> expr) {
    int size = 5 + 3 * expr.operands().size();
    if (expr instanceof Switch<O> choice) {
      size += 24;
      for (List<Long> keys : choice.cases()) {
        size += 3 + 8 * keys.size();
      }
    } else if (expr instanceof Do<O> operation) {
      Operator operator = operation.operator();
      Operator plain = operator instanceof Closed.Plain closed ? closed.operator() : operator;
      if (plain instanceof Represented.Check check) {
        size += 6;
        for (List<Represented.Check.Probe> way : check.ways()) {
          size += 12 * way.size();
        }
      } else if (plain instanceof Represented.Select select) {
        size += 20 * select.variants().size();
      } else if (plain instanceof Represented.RequireField require) {
        size += 8 + 7 * (require.index() == 0 ? 1 : require.variants().size());
      }
    }
    return size;
  }
}
