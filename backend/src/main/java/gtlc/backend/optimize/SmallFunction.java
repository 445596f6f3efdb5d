package gtlc.backend.optimize;

import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.represented.Represented;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function that is worth copying to each call. The JIT inlines too, so that is one that is no
 * larger than a call, or one whose tuples and closures may then vanish.
 */
record SmallFunction(Definition<Represented> definition, int size) {
  private static final int TINY = 3;
  private static final int SMALL = 32;

  static @Nullable SmallFunction of(Definition<Represented> function) {
    List<Expr<Represented>> parts = Straight.parts(function.body(), SMALL);
    boolean handlesData = false;
    for (Expr<Represented> part : parts) {
      if (part instanceof Do<Represented> operation) {
        Represented operator = operation.operator();
        handlesData |=
            (operator instanceof Represented.Make make && make.variant().isTuple())
                || (operator instanceof Represented.Get get && get.variant().isTuple());
      }
    }
    return !parts.isEmpty() && (parts.size() <= TINY || handlesData)
        ? new SmallFunction(function, parts.size())
        : null;
  }
}
