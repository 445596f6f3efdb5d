package gtlc.backend;

import gtlc.backend.Node.Call;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Jump;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns tail calls between known functions into jumps. Functions that call each other in tail
 * position are laid out in one method, once for each of them that is entered from outside, so the
 * JIT sees a plain loop. A group too large for that is left to {@link TailCalls}.
 */
final class Loops {
  /** How many methods of the largest size the copies of one group may add up to. */
  private static final int MAX_GROWTH = 4;

  private final Map<Symbol, Method> methods = new LinkedHashMap<>();
  private final Map<Symbol, List<Symbol>> tailCallees = new HashMap<>();
  private final Map<Symbol, Integer> mentions = new HashMap<>();
  private final int sizeLimit;

  private Loops(List<Method> all, int sizeLimit) {
    this.sizeLimit = sizeLimit;
    for (Method method : all) {
      methods.put(method.symbol(), method);
      List<Symbol> callees = new ArrayList<>();
      collectTailCallees(method.entry().body(), callees);
      tailCallees.put(method.symbol(), callees);
      Nodes.forEach(
          method.entry().body(),
          node -> {
            if (node instanceof Call call) {
              mentions.merge(call.function(), 1, Integer::sum);
            }
          });
    }
  }

  static List<Method> form(List<Method> methods, int sizeLimit) {
    Loops pass = new Loops(methods, sizeLimit);
    List<Method> result = new ArrayList<>();
    for (List<Symbol> group : Components.of(pass.methods.keySet(), pass::tailCallees)) {
      if (group.size() == 1 || !pass.merge(group, result)) {
        for (Symbol symbol : group) {
          Method method = pass.method(symbol);
          result.add(new Method(method.fields(), withJumps(method.entry(), Set.of(symbol))));
        }
      }
    }
    return result;
  }

  private Method method(Symbol symbol) {
    return Objects.requireNonNull(methods.get(symbol));
  }

  private List<Symbol> tailCallees(Symbol symbol) {
    return Objects.requireNonNull(tailCallees.get(symbol));
  }

  /** Adds a method for each entry of the group, unless that is too much code. */
  private boolean merge(List<Symbol> group, List<Method> result) {
    Map<Symbol, Integer> jumps = new HashMap<>();
    long size = 0;
    for (Symbol member : group) {
      size += method(member).size();
      tailCallees(member).forEach(callee -> jumps.merge(callee, 1, Integer::sum));
    }
    List<Symbol> entries = new ArrayList<>(group);
    entries.removeIf(member -> Objects.equals(mentions.get(member), jumps.get(member)));
    if (size > sizeLimit || size * entries.size() > (long) MAX_GROWTH * sizeLimit) {
      return false;
    }
    Set<Symbol> members = new HashSet<>(group);
    List<Definition> bodies =
        Nodes.map(group, member -> withJumps(method(member).entry(), members));
    for (Symbol entry : entries) {
      List<Definition> ordered = new ArrayList<>(bodies);
      ordered.add(0, ordered.remove(group.indexOf(entry)));
      result.add(new Method(List.of(), ordered, null));
    }
    return true;
  }

  /** Only calls with nothing at all waiting on them: no check and no conversion. */
  private static void collectTailCallees(Node node, List<Symbol> callees) {
    if (node instanceof Call call) {
      callees.add(call.function());
    }
    List<Node> children = Nodes.children(node);
    for (int i = 0; i < children.size(); i++) {
      if (Nodes.givesResult(node, i, children.size())) {
        collectTailCallees(children.get(i), callees);
      }
    }
  }

  private static Definition withJumps(Definition function, Set<Symbol> targets) {
    return function.withBody(withJumps(function.body(), targets));
  }

  private static Node withJumps(Node node, Set<Symbol> targets) {
    if (node instanceof Call call && targets.contains(call.function())) {
      return new Jump(call.function(), call.arguments());
    }
    return Nodes.mapResults(node, result -> withJumps(result, targets));
  }
}
