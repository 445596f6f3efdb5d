package gtlc.backend.calls;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.ClosedProgram;
import gtlc.backend.ir.closed.Lambda;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.WaitingCasts;
import gtlc.backend.ir.represented.Word;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the tail calls that may form a cycle, and are not jumps, run in constant space. See Note
 * [Tail calls] in {@link gtlc.runtime.ops.Trampoline}. All other calls stay as they are.
 */
public final class TailCalls {
  /** The tail calls in a row that may keep their frames. */
  private static final int MAX_DEPTH = 64;

  private final Coder<Closed> code;
  private final CallGraph graph;
  private final Method caller;
  private final @Nullable Var depth;

  /** Counts the calls rewritten so far that may come back suspended. */
  private int suspendable;

  private TailCalls(Coder<Closed> code, CallGraph graph, Method caller) {
    this.code = code;
    this.graph = graph;
    this.caller = caller;
    // All the closures of a protocol are called alike, also those that lead out of its cycle.
    Object called = caller.protocol() != null ? caller.protocol() : caller.symbol();
    this.depth = graph.isOnCycle(called) ? code.supply().variable("depth", Scalar.INT) : null;
  }

  public static ClosedProgram rewrite(ClosedProgram program) {
    CallGraph graph = CallGraph.ofTailCalls(program.methods());
    if (!graph.hasCycle()) {
      return program;
    }
    Coder<Closed> code = Closed.coder(program.supply());
    List<Method> methods = new ArrayList<>();
    for (Method method : program.methods()) {
      new TailCalls(code, graph, method).addTo(methods);
    }
    return program.with(methods);
  }

  private void addTo(List<Method> methods) {
    Block<Closed> body = block(caller.body(), true);
    List<Var> parameters = caller.code().parameters();
    if (depth != null && graph.isCheckpoint(caller.symbol())) {
      Method resumption = resumption();
      methods.add(resumption);
      body = checkpoint(body, depth, resumption);
    }
    List<Var> all = depth == null ? parameters : Lists.concat(parameters, List.of(depth));
    methods.add(
        new Method(
            new Definition<>(caller.symbol(), all, body), caller.lambda(), caller.protocol()));
  }

  private Block<Closed> checkpoint(Block<Closed> body, Var depthSoFar, Method resumption) {
    int outer = code.open();
    Atom tooDeep = code.let(Word.LESS, Scalar.word(MAX_DEPTH), depthSoFar);
    int inner = code.open();
    Symbol symbol = resumption.symbol();
    Sort sort = resumption.code().parameters().get(0).sort();
    List<Atom> operands = List.copyOf(caller.code().parameters());
    Atom call = code.let("call", sort, new Closure<>(symbol, sort, operands, symbol.span()));
    code.let(Routine.SUSPEND, code.boxed(call));
    Block<Closed> suspend = code.close(inner, new Values<>(Rep.resultOf(caller.symbol()).dummy()));
    return code.close(outer, new If<>(tooDeep, suspend, body));
  }

  /** The code of a closure that holds the method's operands, and calls it again at depth 0. */
  private Method resumption() {
    Symbol target = caller.symbol();
    Protocol protocol = new Protocol(0, false);
    List<Rep> held = Rep.of(caller.code().parameters());
    Lambda lambda = new Lambda(Lambda.Role.SUSPENSION, protocol, held);
    Var self = code.supply().variable("self", protocol);
    int outer = code.open();
    List<Atom> operands = new ArrayList<>();
    for (Rep rep : held) {
      Closed captured = new Closed.Captured(lambda, operands.size());
      operands.add(code.let("operand", rep, new Do<>(captured, List.of(self), null)));
    }
    operands.add(Scalar.word(0));
    Expr<Closed> call =
        caller.protocol() == null
            ? new Call<>(target, operands, target.span())
            : new Do<>(new Closed.CountedApply(caller.protocol()), operands, null);
    Block<Closed> body = code.close(outer, code.convert(call, Rep.resultOf(target), Scalar.ANY));
    Symbol symbol = code.supply().derive(target, "$resume", List.of(Scalar.ANY));
    return new Method(new Definition<>(symbol, List.of(self), body), lambda);
  }

  private Block<Closed> block(Block<Closed> block, boolean tail) {
    int outer = code.open();
    int end = block.steps().size();
    int tailStep = tail ? WaitingCasts.tailStep(block, Closed::isCast) : end;
    for (int i = 0; i < end; i++) {
      Let<Closed> let = (Let<Closed>) block.steps().get(i);
      int before = suspendable;
      code.add(new Let<>(let.variables(), expr(let.value(), i == tailStep)));
      if (suspendable > before) {
        Block<Closed> casts = new Block<>(block.steps().subList(i + 1, end), block.result());
        return code.close(outer, unlessSuspended(casts));
      }
    }
    return code.close(outer, expr(block.result(), tail));
  }

  private Expr<Closed> expr(Expr<Closed> expr, boolean tail) {
    Object callee = CallGraph.callee(expr);
    if (callee == null || !graph.isOnCycle(callee)) {
      return expr.withBlocks(Lists.map(expr.blocks(), block -> block(block, tail)));
    } else if (tail && depth != null && graph.shareCycle(caller.symbol(), callee)) {
      suspendable++;
      return counted(expr, code.let(Word.ADD, depth, Scalar.word(1)));
    }
    // A call that starts a run of tail calls sees it through.
    Rep rep =
        callee instanceof Protocol protocol ? protocol.result() : Rep.resultOf((Symbol) callee);
    Atom result = code.let("t", rep, counted(expr, Scalar.word(0)));
    return code.branch(
        code.let(Routine.IS_SUSPENDED),
        () -> code.convert(code.op(Routine.RESUME), Scalar.ANY, rep),
        () -> new Values<>(result));
  }

  private static Expr<Closed> counted(Expr<Closed> call, Atom depth) {
    List<Atom> operands = Lists.concat(call.operands(), List.of(depth));
    return call instanceof Do<Closed> apply && CallGraph.callee(call) instanceof Protocol protocol
        ? new Do<>(new Closed.CountedApply(protocol), operands, apply.span())
        : call.withOperands(operands);
  }

  /** A check waits for the real result. A conversion is dropped, as that result comes boxed. */
  private Expr<Closed> unlessSuspended(Block<Closed> casts) {
    Atom isSuspended = code.let(Routine.IS_SUSPENDED);
    int outer = code.open();
    Rep result = Scalar.ANY;
    for (int i = 0; i <= casts.steps().size(); i++) {
      Closed cast = ((Do<Closed>) WaitingCasts.at(casts, i)).operator();
      if (cast instanceof Closed.Plain plain
          && plain.operator() instanceof Represented.Check check) {
        code.let(Routine.DEFER, code.let(Routine.CHAIN_OF, Scalar.word(check.cast())));
      }
      result = cast.result();
    }
    return new If<>(isSuspended, code.close(outer, new Values<>(result.dummy())), casts);
  }
}
