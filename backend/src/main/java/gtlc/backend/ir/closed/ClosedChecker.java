package gtlc.backend.ir.closed;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.WaitingCasts;
import gtlc.backend.ir.tree.Checker;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules of the Closed form: no nested or free names, one result, and no use after release. */
final class ClosedChecker extends Checker<Closed> {
  private final Map<Symbol, Lambda> lambdas = new HashMap<>();

  private ClosedChecker() {
    super(Scalar.BOOLEAN, Scalar.LONG);
  }

  static void check(List<Method> methods) {
    ClosedChecker checker = new ClosedChecker();
    checker.declare(Lists.map(methods, Method::code));
    for (Method method : methods) {
      if (method.lambda() != null) {
        checker.lambdas.put(method.symbol(), method.lambda());
      }
    }
    for (Method method : methods) {
      require(method.symbol().results().size() == 1, method.symbol(), "has several results");

      checker.function(method.code());
      checkReleases(method.body(), new HashSet<>());
    }
  }

  @Override
  protected boolean isSame(Sort one, Sort other) {
    return one instanceof Rep && one.equals(other);
  }

  @Override
  protected Sort operation(Do<Closed> operation) {
    Closed operator = operation.operator();
    expect(operator, operation.operands(), operator.parameters());
    return operator.result();
  }

  @Override
  protected void call(Call<Closed> call, Definition<Closed> function) {
    require(!lambdas.containsKey(call.function()), call.function(), "needs its closure");
    super.call(call, function);
  }

  @Override
  protected void closure(Closure<Closed> closure, Definition<Closed> function) {
    Lambda lambda = lambdas.get(closure.function());
    if (lambda == null) {
      throw fault(closure.function(), "is not the code of a closure");
    }
    expect(closure.function(), closure.operands(), lambda.captured());
    match(closure.function(), List.of(closure.sort()), List.of(lambda.protocol()));
  }

  @Override
  protected void define(Define<Closed> define) {
    throw fault(define.group().get(0).symbol(), "is nested in a method");
  }

  /** Each function that captures a variable binds it, and several may be bodies of one loop. */
  @Override
  protected boolean reusesVariables() {
    return true;
  }

  /** Adds to the set all that some path through the block releases. */
  private static void checkReleases(Block<Closed> block, Set<Atom> released) {
    List<Atom> pending = List.of();
    for (int i = 0; i <= block.steps().size(); i++) {
      Expr<Closed> expr = WaitingCasts.at(block, i);
      if (expr instanceof Do<Closed> done && done.operator() instanceof Closed.Release) {
        pending = expr.operands();
        continue;
      }
      for (Atom operand : expr.operands()) {
        require(!(operand instanceof Var && released.contains(operand)), operand, "was released");
      }
      released.addAll(pending);
      pending = List.of();
      Set<Atom> before = expr.blocks().isEmpty() ? Set.of() : Set.copyOf(released);
      for (int k = 0; k < expr.blocks().size(); k++) {
        Set<Atom> onPath = new HashSet<>(before);
        if (expr instanceof Loop<Closed> loop) {
          loop.bodies().get(k).parameters().forEach(onPath::remove);
        }
        checkReleases(expr.blocks().get(k), onPath);
        released.addAll(onPath);
      }
      if (i < block.steps().size() && block.steps().get(i) instanceof Let<Closed> let) {
        let.variables().forEach(released::remove);
      }
    }
  }
}
