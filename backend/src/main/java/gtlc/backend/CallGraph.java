package gtlc.backend;

import gtlc.backend.Node.Call;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Op;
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
 * each of its closures.
 */
final class CallGraph {
  private final Map<Object, List<Object>> successors = new LinkedHashMap<>();

  /** For each vertex on a cycle, a number for its strongly connected component. */
  private final Map<Object, Integer> cycles = new HashMap<>();

  private final Set<Object> checkpoints = new HashSet<>();

  /** Counts a call in tail position, whether or not casts wait on its result. */
  static CallGraph ofTailCalls(List<Method> methods) {
    return new CallGraph(methods, true);
  }

  static CallGraph ofAllCalls(List<Method> methods) {
    return new CallGraph(methods, false);
  }

  private CallGraph(List<Method> methods, boolean tailOnly) {
    for (Method method : methods) {
      for (Definition body : method.bodies()) {
        collect(body.body(), tailOnly, successors(method.symbol()));
      }
      Protocol protocol = method.symbol().protocol;
      if (protocol != null) {
        successors(protocol).add(method.symbol());
      }
    }
    int number = 0;
    for (List<Object> component :
        Components.of(List.copyOf(successors.keySet()), this::successors)) {
      Object first = component.get(0);
      if (component.size() > 1 || successors(first).contains(first)) {
        number++;
        for (Object vertex : component) {
          cycles.put(vertex, number);
        }
      }
    }
    Map<Object, Boolean> isOpen = new HashMap<>();
    for (Method method : methods) {
      if (isOnCycle(method.symbol()) && method.symbol().protocol == null) {
        placeCheckpoints(method.symbol(), isOpen);
      }
    }
  }

  /** The vertex that a node calls, if it is a call. */
  static @Nullable Object callee(Node node) {
    if (node instanceof Op op && op.operator() instanceof Instruction.Apply apply) {
      return apply.protocol();
    }
    return node instanceof Call call ? call.function() : null;
  }

  /** Whether a child of a node in tail position is in tail position too. */
  static boolean passesOn(Node node, int child, int childCount) {
    if (node instanceof Op op) {
      return op.operator() instanceof Instruction.Check
          || op.operator() instanceof Instruction.Convert;
    }
    return Nodes.givesResult(node, child, childCount);
  }

  boolean isOnCycle(Object vertex) {
    return cycles.containsKey(vertex);
  }

  boolean shareCycle(Object one, Object other) {
    return isOnCycle(one) && Objects.equals(cycles.get(one), cycles.get(other));
  }

  /** Picks out a few static methods, such that every cycle passes through one of them. */
  boolean isCheckpoint(Symbol method) {
    return checkpoints.contains(method);
  }

  private List<Object> successors(Object vertex) {
    return successors.computeIfAbsent(vertex, first -> new ArrayList<>());
  }

  private static void collect(Node node, boolean tailOnly, List<Object> callees) {
    Object callee = callee(node);
    if (callee != null) {
      callees.add(callee);
    }
    List<Node> children = Nodes.children(node);
    for (int i = 0; i < children.size(); i++) {
      if (!tailOnly || passesOn(node, i, children.size())) {
        collect(children.get(i), tailOnly, callees);
      }
    }
  }

  /** Every cycle has a back edge of a depth-first search, and each of those has a static end. */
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
