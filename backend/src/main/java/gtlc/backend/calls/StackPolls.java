package gtlc.backend.calls;

import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.ClosedProgram;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.WaitingCasts;
import java.util.List;

/**
 * Has one method on each cycle of calls poll the flag of Note [Endless recursion]. It polls only in
 * the branches that recur, since most calls of a recursive function are for its base case.
 */
public final class StackPolls {
  private final Supply supply;
  private final CallGraph graph;
  private final Symbol caller;

  private StackPolls(Supply supply, CallGraph graph, Symbol caller) {
    this.supply = supply;
    this.graph = graph;
    this.caller = caller;
  }

  public static ClosedProgram insert(ClosedProgram program) {
    CallGraph graph = CallGraph.ofAllCalls(program.methods());
    return program.with(
        Lists.map(
            program.methods(),
            method ->
                graph.isCheckpoint(method.symbol())
                    ? method.withBody(
                        new StackPolls(program.supply(), graph, method.symbol())
                            .poll(method.body()))
                    : method));
  }

  /** The poll goes first in its block, so that it parts no value from its use. */
  private Block<Closed> poll(Block<Closed> block) {
    Expr<Closed> result = block.result();
    boolean recursHere = isRecursiveCall(result);
    for (int i = 0; i < block.steps().size() && !recursHere; i++) {
      recursHere = recurs(WaitingCasts.at(block, i));
    }
    if (!recursHere) {
      return new Block<>(block.steps(), result.withBlocks(Lists.map(result.blocks(), this::poll)));
    }
    Step<Closed> poll =
        new Let<>(supply.variable("t", Scalar.UNIT), new Do<>(new Closed.Poll(), List.of(), null));
    return new Block<>(Lists.concat(List.of(poll), block.steps()), result);
  }

  private boolean recurs(Expr<Closed> expr) {
    boolean recurs = isRecursiveCall(expr);
    for (Block<Closed> block : expr.blocks()) {
      for (int i = 0; i <= block.steps().size() && !recurs; i++) {
        recurs = recurs(WaitingCasts.at(block, i));
      }
    }
    return recurs;
  }

  private boolean isRecursiveCall(Expr<Closed> expr) {
    Object callee = CallGraph.callee(expr);
    return callee != null && graph.shareCycle(caller, callee);
  }
}
