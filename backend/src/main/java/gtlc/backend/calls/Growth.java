package gtlc.backend.calls;

import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Loop;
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
    if (expr instanceof Do<Closed> operation) {
      Effect effect = operation.operator().effect();
      return isRepeated ? effect.allocates() : effect == Effect.UNBOUNDED;
    } else if (expr instanceof Call<Closed> call) {
      return allocating.contains(call.function());
    } else if (expr instanceof Closure<Closed>) {
      return isRepeated && !expr.operands().isEmpty();
    }
    List<Block<Closed>> blocks = expr.blocks();
    for (int i = 0; i < blocks.size(); i++) {
      if (canGrow(blocks.get(i), isRepeated || expr instanceof Loop<Closed>)) {
        return true;
      }
    }
    return false;
  }
}
