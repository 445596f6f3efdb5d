package gtlc.backend.calls;

import gtlc.backend.abi.CodeSize;
import gtlc.backend.closure.ClassFlow;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.ClosedProgram;
import gtlc.backend.ir.closed.Contents;
import gtlc.backend.ir.closed.Lambda;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.tree.Rewriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Calls a closure directly where few lambdas can arrive: a test of the class for each but the last,
 * and a call of its code. The JIT can inline all of those, where it gives up on a virtual call that
 * has seen three classes. The passes after this one see ordinary calls, so a tail call through a
 * closure can become a jump, and counts only if its own callees lie on a cycle.
 */
public final class Dispatch extends Rewriter<Closed> {
  private static final int MOST_CALLEES = 8;

  /** The JIT inlines a virtual call that has seen no more classes than these. */
  private static final int PROFILED_CLASSES = 2;

  /**
   * As {@link CodeSize} counts. Larger callees gain little from being inlined, and together they
   * keep the JIT on one method for tenths of a second, and again after each trap in any of them.
   */
  private static final int MOST_BYTES = 1500;

  private final Coder<Closed> code;
  private final Contents contents;

  /** For each way of calling closures, the code of each kind that can be called so. */
  private final Map<Protocol, Map<Lambda, Method>> codes = new HashMap<>();

  /** For the code of a closure, the static method that has taken over its body. */
  private final SideTable<Symbol> bodies = new SideTable<>();

  private final SideTable<Integer> sizes = new SideTable<>();

  private Dispatch(Coder<Closed> code, List<Method> methods) {
    super(code);
    this.code = code;
    // To know a callee removes no check, so it is fair at -O0 too.
    this.contents = ClassFlow.solve(methods, Level.OPTIMIZED);
    for (Method method : methods) {
      Lambda lambda = method.lambda();
      Protocol protocol = method.protocol();
      if (lambda != null && protocol != null) {
        codes.computeIfAbsent(protocol, first -> new LinkedHashMap<>()).put(lambda, method);
      }
    }
  }

  public static ClosedProgram direct(ClosedProgram program) {
    if (program.methods().stream().allMatch(method -> method.lambda() == null)) {
      return program;
    }
    Dispatch pass = new Dispatch(Closed.coder(program.supply()), program.methods());
    List<Method> rewritten =
        Lists.map(program.methods(), method -> method.withBody(pass.block(method.body())));
    List<Method> methods = new ArrayList<>();
    rewritten.forEach(method -> pass.addTo(methods, method));
    return program.with(methods);
  }

  /** The closure keeps a method that forwards to its body, for the calls that stay virtual. */
  private void addTo(List<Method> methods, Method method) {
    Symbol body = bodies.get(method.symbol());
    if (body == null) {
      methods.add(method);
      return;
    }
    List<Var> parameters = method.code().parameters();
    methods.add(new Method(new Definition<>(body, parameters, method.body()), null));
    methods.add(method.withBody(Block.of(new Call<>(body, List.copyOf(parameters), body.span()))));
  }

  @Override
  public Expr<Closed> expr(Expr<Closed> expr) {
    if (!(CallGraph.callee(expr) instanceof Protocol protocol) || protocol.receiver().isWrapped()) {
      return withNewBlocks(expr);
    }
    Map<Lambda, Method> all = codes.getOrDefault(protocol, Map.of());
    List<Lambda> arriving = contents.of(expr.operands().get(0)).lambdas();
    Collection<Lambda> callees = arriving == null ? all.keySet() : arriving;
    if (callees.size() > MOST_CALLEES) {
      return expr;
    }
    // A closure that does not answer a message is never sent it.
    List<Method> targets = callees.stream().filter(all::containsKey).map(all::get).toList();
    if (targets.size() > PROFILED_CLASSES && bytes(targets) > MOST_BYTES) {
      return expr;
    }
    return targets.isEmpty()
        ? code.convert(code.op(Routine.UNREACHABLE), Scalar.ANY, protocol.result())
        : callOneOf(targets, (Do<Closed>) expr);
  }

  private int bytes(List<Method> targets) {
    int sum = 0;
    for (Method target : targets) {
      sum += sizes.computeIfAbsent(target.symbol(), () -> CodeSize.of(target.body()));
    }
    return sum;
  }

  private Expr<Closed> callOneOf(List<Method> targets, Do<Closed> apply) {
    if (targets.size() == 1) {
      return call(targets.get(0), apply);
    }
    Closed test = new Closed.IsClosure(Objects.requireNonNull(targets.get(0).lambda()));
    return code.branch(
        onClosure(test, apply),
        () -> call(targets.get(0), apply),
        () -> callOneOf(targets.subList(1, targets.size()), apply));
  }

  private Expr<Closed> call(Method target, Do<Closed> apply) {
    Symbol symbol = target.symbol();
    Symbol body =
        bodies.computeIfAbsent(symbol, () -> code.supply().derive(symbol, "", symbol.results()));
    List<Atom> operands = new ArrayList<>(apply.operands());
    operands.set(
        0, onClosure(new Closed.AsClosure(Objects.requireNonNull(target.lambda())), apply));
    return new Call<>(body, operands, Objects.requireNonNullElse(apply.span(), symbol.span()));
  }

  private Atom onClosure(Closed operator, Do<Closed> apply) {
    return code.let("t", operator.result(), new Do<>(operator, List.of(apply.operand(0)), null));
  }
}
