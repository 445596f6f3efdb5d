package gtlc.backend.optimize;

import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Represented;
import gtlc.frontend.tree.Primitive;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks at code that is small and simple, and gives up early on any other. */
public final class Straight {
  private Straight() {}

  /**
   * All the expressions in a block, or none if they are too many or a loop or function is there.
   */
  public static List<Expr<Represented>> parts(Block<Represented> block, int most) {
    List<Expr<Represented>> parts = new ArrayList<>();
    return collect(block, most, parts) ? parts : List.of();
  }

  private static boolean collect(
      Block<Represented> block, int most, List<Expr<Represented>> parts) {
    List<Step<Represented>> steps = block.steps();
    if (parts.size() + steps.size() >= most) {
      return false;
    }
    for (int i = 0; i < steps.size(); i++) {
      if (!(steps.get(i) instanceof Let<Represented> let && collect(let.value(), most, parts))) {
        return false;
      }
    }
    return collect(block.result(), most, parts);
  }

  private static boolean collect(Expr<Represented> expr, int most, List<Expr<Represented>> parts) {
    parts.add(expr);
    boolean fits = parts.size() <= most && !(expr instanceof Loop<Represented>);
    List<Block<Represented>> blocks = expr.blocks();
    for (int i = 0; fits && i < blocks.size(); i++) {
      fits = collect(blocks.get(i), most, parts);
    }
    return fits;
  }

  /** The primitive that the expression computes, if that is all it does. */
  public static @Nullable Primitive primitive(Expr<Represented> expr) {
    return expr instanceof Expr.Do<Represented> operation
            && operation.operator() instanceof Represented.Compute compute
        ? compute.primitive()
        : null;
  }
}
