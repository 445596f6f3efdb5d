package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Represented;
import gtlc.frontend.tree.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a function of one number does when it is given a constant, if that is only to pick a method.
 * To do so cannot fail, has no effect and ends.
 *
 * @param steps those on the path that the constant takes
 * @param method the closure that it gives, unless it asks another object the same
 * @param delegate that other object, which is older than this one
 */
record Answer(
    List<Step<Represented>> steps, @Nullable Closure<Represented> method, @Nullable Var delegate) {
  private static final int MAX_STEPS = 200;

  static @Nullable Answer of(Definition<Represented> object, Protocol protocol, long key) {
    Var message = object.parameters().get(0);
    List<Step<Represented>> steps = new ArrayList<>();
    Map<Atom, Expr<Represented>> bound = new HashMap<>();
    Block<Represented> block = object.body();
    while (block != null && steps.size() + block.steps().size() <= MAX_STEPS) {
      for (Step<Represented> step : block.steps()) {
        if (step instanceof Let<Represented> let) {
          if (!isInert(let.value())) {
            return null;
          }
          bound.put(let.variable(), let.value());
        }
        steps.add(step);
      }
      Expr<Represented> result = block.result();
      if (result.blocks().isEmpty()) {
        return ending(unconverted(result, bound), steps, message, protocol, bound);
      }
      block = taken(result, message, key, bound);
    }
    return null;
  }

  private static boolean isInert(Expr<Represented> expr) {
    return expr instanceof Closure<Represented>
        || (expr instanceof Do<Represented> operation
            && operation.operator().effect().isDroppable()
            && !(operation.operator() instanceof Represented.Get get && !get.variant().isTuple()));
  }

  private static @Nullable Block<Represented> taken(
      Expr<Represented> choice, Var message, long key, Map<Atom, Expr<Represented>> bound) {
    if (choice instanceof Switch<Represented> on && message.equals(on.key())) {
      return on.blocks().get(on.choose(key));
    }
    Expr<Represented> test = choice instanceof If<Represented> on ? bound.get(on.test()) : null;
    if (test == null || Straight.primitive(test) != Primitive.EQUAL) {
      return null;
    }
    int side = test.operands().indexOf(message);
    return side >= 0 && test.operands().get(1 - side) instanceof Constant other
        ? choice.blocks().get(Objects.equals(other.value(), key) ? 0 : 1)
        : null;
  }

  private static Expr<Represented> unconverted(
      Expr<Represented> expr, Map<Atom, Expr<Represented>> bound) {
    boolean isCopy =
        expr instanceof Values<Represented>
            || (expr instanceof Do<Represented> done
                && done.operator() instanceof Represented.Convert);
    Expr<Represented> source = isCopy ? bound.get(expr.operands().get(0)) : null;
    return source == null ? expr : unconverted(source, bound);
  }

  private static @Nullable Answer ending(
      Expr<Represented> value,
      List<Step<Represented>> steps,
      Var message,
      Protocol protocol,
      Map<Atom, Expr<Represented>> bound) {
    if (value instanceof Closure<Represented> method) {
      return new Answer(steps, method, null);
    }
    return value instanceof Do<Represented> call
            && call.operator() instanceof Represented.Apply apply
            && apply.protocol().equals(protocol)
            && message.equals(call.operand(1))
            && call.operand(0) instanceof Var older
            && !bound.containsKey(older)
        ? new Answer(steps, null, older)
        : null;
  }
}
