package gtlc.backend.calls;

import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.represented.Effect;
import gtlc.backend.ir.represented.WaitingCasts;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells which code can take more of the heap than its text is long. */
final class Growth {
  private final Set<Object> allocating = new HashSet<>();

  private final Cases once = new Cases(false);
  private final Cases repeated = new Cases(true);

  Growth(List<Method> methods) {
    Map<Object, Method> bySymbol = new LinkedHashMap<>();
    methods.forEach(method -> bySymbol.put(method.symbol(), method));
    // Callees come first.
    List<List<Object>> order = CallGraph.ofAllCalls(methods).components();
    for (List<Object> component : order) {
      for (Object vertex : component) {
        Method method = bySymbol.get(vertex);
        if (method != null && canGrow(method.body(), true)) {
          allocating.addAll(component);
          break;
        }
      }
    }
  }

  /** If the code is repeated, any allocation in it counts. */
  boolean canGrow(Block<Closed> block, boolean isRepeated) {
    for (int i = 0; i <= block.steps().size(); i++) {
      if (canGrow(WaitingCasts.at(block, i), isRepeated)) {
        return true;
      }
    }
    return false;
  }

  boolean canGrow(Expr<Closed> expr, boolean isRepeated) {
    return expr.accept(isRepeated ? repeated : once);
  }

  private final class Cases implements Expr.Visitor<Closed, Boolean> {
    private final boolean isRepeated;

    Cases(boolean isRepeated) {
      this.isRepeated = isRepeated;
    }

    @Override
    public Boolean visit(Values<Closed> values) {
      return false;
    }

    @Override
    public Boolean visit(Do<Closed> operation) {
      Effect effect = operation.operator().effect();
      return isRepeated ? effect.allocates() : effect == Effect.UNBOUNDED;
    }

    @Override
    public Boolean visit(Call<Closed> call) {
      return allocating.contains(call.function());
    }

    @Override
    public Boolean visit(Closure<Closed> closure) {
      return isRepeated && !closure.operands().isEmpty();
    }

    @Override
    public Boolean visit(If<Closed> branch) {
      return inBlocks(branch, isRepeated);
    }

    @Override
    public Boolean visit(Switch<Closed> choice) {
      return inBlocks(choice, isRepeated);
    }

    @Override
    public Boolean visit(Loop<Closed> loop) {
      return inBlocks(loop, true);
    }

    @Override
    public Boolean visit(Jump<Closed> jump) {
      return false;
    }

    private boolean inBlocks(Expr<Closed> expr, boolean areRepeated) {
      for (Block<Closed> block : expr.blocks()) {
        if (canGrow(block, areRepeated)) {
          return true;
        }
      }
      return false;
    }
  }
}
