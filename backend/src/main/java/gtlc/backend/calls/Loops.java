package gtlc.backend.calls;

import gtlc.backend.abi.CodeSize;
import gtlc.backend.abi.SizeLimits;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.ClosedProgram;
import gtlc.backend.ir.closed.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Turns tail calls among several known functions into jumps. Functions that call each other in tail
 * position are laid out in one method, once for each of them that is entered from outside, so the
 * JIT sees a plain loop. A group too large for that is left to {@link TailCalls}.
 */
public final class Loops {
  /** How many methods of the largest size the copies of one group may add up to. */
  private static final int MAX_GROWTH = 4;

  private final Supply supply;
  private final SizeLimits limits;
  private final CallGraph jumps;
  private final Map<Symbol, Method> methods = new LinkedHashMap<>();
  private final Map<Symbol, Integer> calls = new HashMap<>();

  private Loops(ClosedProgram program, CallGraph jumps, SizeLimits limits) {
    this.supply = program.supply();
    this.limits = limits;
    this.jumps = jumps;
    CallGraph all = CallGraph.ofAllCalls(program.methods());
    for (Method method : program.methods()) {
      methods.put(method.symbol(), method);
      all.calledMethods(method.symbol()).forEach(callee -> calls.merge(callee, 1, Integer::sum));
    }
  }

  public static ClosedProgram form(ClosedProgram program, SizeLimits limits) {
    CallGraph jumps = CallGraph.ofJumps(program.methods());
    if (!jumps.hasCycle()) {
      return program;
    }
    Loops pass = new Loops(program, jumps, limits);
    for (List<Object> component : jumps.components()) {
      if (jumps.isOnCycle(component.get(0))) {
        List<Method> group = Lists.map(component, pass.methods::get);
        if (!pass.merge(group) && group.size() > 1) {
          group.forEach(method -> pass.merge(List.of(method)));
        }
      }
    }
    return program.with(List.copyOf(pass.methods.values()));
  }

  /** Leaves a method for each entry of the group, unless that is too much code. */
  private boolean merge(List<Method> group) {
    Map<Symbol, Integer> callsWithin = new HashMap<>();
    long size = 0;
    int limit = Integer.MAX_VALUE;
    for (Method member : group) {
      size += CodeSize.of(member.body());
      limit = Math.min(limit, limits.of(member.symbol()));
      jumps
          .calledMethods(member.symbol())
          .forEach(each -> callsWithin.merge(each, 1, Integer::sum));
    }
    List<Symbol> members = Lists.map(group, Method::symbol);
    List<Symbol> entries = new ArrayList<>(members);
    entries.removeIf(member -> Objects.equals(calls.get(member), callsWithin.get(member)));
    boolean isTooLarge = size > limit || size * entries.size() > (long) MAX_GROWTH * limit;
    if (group.size() > 1 ? isTooLarge : !callsWithin.containsKey(members.get(0))) {
      return false;
    }
    Map<Symbol, Symbol> labels = new HashMap<>();
    members.forEach(member -> labels.put(member, supply.derive(member, "$loop", member.results())));
    List<Definition<Closed>> bodies = Lists.map(group, member -> body(member, labels));
    for (int i = 0; i < members.size(); i++) {
      Symbol member = members.get(i);
      if (entries.contains(member)) {
        List<Definition<Closed>> ordered = new ArrayList<>(bodies);
        Collections.rotate(ordered, -i);
        List<Var> parameters = Lists.map(bodies.get(i).parameters(), supply::copy);
        Block<Closed> loop = Block.of(new Loop<>(ordered, List.copyOf(parameters)));
        methods.put(member, new Method(new Definition<>(member, parameters, loop), null));
      } else {
        methods.remove(member);
      }
    }
    return true;
  }

  private static Definition<Closed> body(Method member, Map<Symbol, Symbol> labels) {
    return new Definition<>(
        Objects.requireNonNull(labels.get(member.symbol())),
        member.code().parameters(),
        withJumps(member.body(), labels));
  }

  private static Block<Closed> withJumps(Block<Closed> block, Map<Symbol, Symbol> labels) {
    Expr<Closed> result = block.result();
    Symbol label = result instanceof Call<Closed> call ? labels.get(call.function()) : null;
    return new Block<>(
        block.steps(),
        label != null
            ? new Jump<>(label, result.operands())
            : result.withBlocks(Lists.map(result.blocks(), arm -> withJumps(arm, labels))));
  }
}
