package gtlc.backend.calls;

import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.WaitingCasts;
import gtlc.frontend.graph.Components;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who calls whom. A vertex is the {@link Symbol} of a method, or a {@link Protocol}, which leads to
 * the code of each of its closures.
 */
public final class CallGraph {
  /** Which calls count. */
  private enum Calls {
    ALL,
    /** Those in tail position, whether or not casts wait on their result. */
    TAIL,
    /** Those that nothing at all waits on. */
    BARE_TAIL
  }

  private final Map<Object, List<Object>> successors = new LinkedHashMap<>();
  private final List<List<Object>> components;

  /** For each vertex on a cycle, its strongly connected component. */
  private final Map<Object, Integer> cycles = new HashMap<>();

  private final Set<Object> checkpoints = new HashSet<>();
  private final Set<Object> closureCodes = new HashSet<>();

  public static CallGraph ofAllCalls(List<Method> methods) {
    return new CallGraph(methods, Calls.ALL);
  }

  static CallGraph ofTailCalls(List<Method> methods) {
    return new CallGraph(methods, Calls.TAIL);
  }

  /** Of the direct calls that could be jumps. */
  static CallGraph ofJumps(List<Method> methods) {
    return new CallGraph(methods, Calls.BARE_TAIL);
  }

  private CallGraph(List<Method> methods, Calls calls) {
    for (Method method : methods) {
      List<Object> callees = new ArrayList<>(0);
      collect(method.body(), calls, callees);
      if (!callees.isEmpty()) {
        successors.put(method.symbol(), callees);
      }
      Protocol protocol = method.protocol();
      if (protocol != null && calls != Calls.BARE_TAIL && !callees.isEmpty()) {
        closureCodes.add(method.symbol());
        successors.computeIfAbsent(protocol, first -> new ArrayList<>()).add(method.symbol());
      }
    }
    components = Components.of(successors.keySet(), this::successors);
    Map<Object, Boolean> isOpen = new HashMap<>();
    for (int number = 0; number < components.size(); number++) {
      List<Object> component = components.get(number);
      Object first = component.get(0);
      if (component.size() > 1 || successors(first).contains(first)) {
        for (Object vertex : component) {
          cycles.put(vertex, number);
        }
        // From a protocol, every closure would lead back and be a checkpoint.
        placeCheckpoints(
            component.stream().filter(this::isStatic).findFirst().orElse(first), isOpen);
      }
    }
  }

  /** The vertex that an expression calls, if it is a call. */
  static @Nullable Object callee(Expr<Closed> expr) {
    if (expr instanceof Do<Closed> operation) {
      Closed operator = operation.operator();
      if (operator instanceof Closed.Plain plain
          && plain.operator() instanceof Represented.Apply apply) {
        return apply.protocol();
      }
      return operator instanceof Closed.CountedApply apply ? apply.protocol() : null;
    }
    return expr instanceof Call<Closed> call ? call.function() : null;
  }

  /** Each comes after all those that it calls. */
  List<List<Object>> components() {
    return components;
  }

  boolean hasCycle() {
    return !cycles.isEmpty();
  }

  public boolean isOnCycle(Object vertex) {
    return cycles.containsKey(vertex);
  }

  boolean shareCycle(Object one, Object other) {
    return isOnCycle(one) && Objects.equals(cycles.get(one), cycles.get(other));
  }

  /** Picks out a few methods, such that every cycle passes through one of them. */
  boolean isCheckpoint(Symbol method) {
    return checkpoints.contains(method);
  }

  /** Once for each direct call. */
  public List<Symbol> calledMethods(Symbol method) {
    List<Symbol> called = new ArrayList<>();
    for (Object callee : successors(method)) {
      if (callee instanceof Symbol symbol) {
        called.add(symbol);
      }
    }
    return called;
  }

  private boolean isStatic(Object vertex) {
    return vertex instanceof Symbol && !closureCodes.contains(vertex);
  }

  private List<Object> successors(Object vertex) {
    return successors.getOrDefault(vertex, List.of());
  }

  private static void collect(Block<Closed> block, Calls calls, List<Object> callees) {
    int end = block.steps().size();
    int first =
        switch (calls) {
          case ALL -> 0;
          case TAIL -> WaitingCasts.tailStep(block, Closed::isCast);
          case BARE_TAIL -> end;
        };
    for (int i = first; i <= end; i++) {
      Expr<Closed> expr = WaitingCasts.at(block, i);
      Object callee = callee(expr);
      if (callee != null) {
        callees.add(callee);
      }
      List<Block<Closed>> blocks = expr.blocks();
      for (int k = 0; k < blocks.size(); k++) {
        collect(blocks.get(k), calls, callees);
      }
    }
  }

  /**
   * Every cycle has a back edge of a depth-first search, and each of those has a method at one end.
   */
  private void placeCheckpoints(Object vertex, Map<Object, Boolean> isOpen) {
    if (isOpen.putIfAbsent(vertex, true) != null) {
      return;
    }
    for (Object successor : successors(vertex)) {
      if (isOpen.getOrDefault(successor, false)) {
        checkpoints.add(successor instanceof Protocol ? vertex : successor);
      } else if (shareCycle(vertex, successor)) {
        placeCheckpoints(successor, isOpen);
      }
    }
    isOpen.put(vertex, false);
  }
}
