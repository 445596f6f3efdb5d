package gtlc.backend;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Define;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Repeat;
import gtlc.backend.Node.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Decides how each function gets the variables that it uses and does not bind.
 *
 * <p>One that is bound just once, at the top level, is a global. Others are captured: passed as
 * extra arguments, or kept in the closure. A function that would capture too many has them spilled
 * to linked heap frames instead, which keeps within the JVM's limits and keeps the code linear.
 */
final class Captures {
  private static final int MAX_CAPTURED = 32;

  private record Need(Symbol function, Local local) {}

  private final Set<Local> boundOnce;
  private final List<Scope> scopes = new ArrayList<>();
  private final Map<Symbol, Scope> functionScopes = new HashMap<>();
  private final Map<Local, Scope> binders = new HashMap<>();
  private final Map<Symbol, Set<Symbol>> mentionedBy = new HashMap<>();
  private final ArrayDeque<Need> needs = new ArrayDeque<>();

  private final Set<Local> globals = new LinkedHashSet<>();
  private final Map<Symbol, Set<Local>> captured = new HashMap<>();
  private final Map<Local, Integer> slots = new HashMap<>();

  Captures(Definition main, Set<Local> boundOnce) {
    this.boundOnce = boundOnce;
    function(main, new Scope(main.symbol(), null));
    while (!needs.isEmpty()) {
      satisfy(needs.remove());
    }
    scopes.forEach(Scope::linkFrames);
  }

  /** The variables of the top level that are outside every loop. Ask before splitting. */
  static Set<Local> boundOnce(Node program) {
    Set<Local> locals = new HashSet<>();
    collectBoundOnce(program, locals);
    return locals;
  }

  private static void collectBoundOnce(Node node, Set<Local> locals) {
    if (node instanceof Block block) {
      for (Step step : block.steps()) {
        if (step instanceof Let let && let.local() != null) {
          locals.add(let.local());
        }
      }
    }
    List<Node> children = Nodes.children(node);
    for (Node child : children.subList(0, children.size() - (node instanceof Repeat ? 1 : 0))) {
      collectBoundOnce(child, locals);
    }
  }

  Set<Local> globals() {
    return globals;
  }

  Scope scope(Symbol function) {
    return Objects.requireNonNull(functionScopes.get(function));
  }

  Scope binder(Local local) {
    return Objects.requireNonNull(binders.get(local), local.name);
  }

  /** The variable's slot in the frame of its scope, or 0 if it is not spilled. */
  int slot(Local local) {
    return slots.getOrDefault(local, 0);
  }

  /** Without the enclosing frame, which a function also gets if there is one. */
  List<Local> captured(Symbol function) {
    List<Local> locals = new ArrayList<>(captured.getOrDefault(function, Set.of()));
    locals.removeIf(slots::containsKey);
    return locals;
  }

  private void function(Definition function, Scope scope) {
    functionScopes.put(function.symbol(), scope);
    enter(scope, function.parameters(), function.body());
  }

  private void enter(Scope scope, List<Local> bound, Node body) {
    scopes.add(scope);
    for (Local local : bound) {
      binders.put(local, scope);
    }
    walk(body, scope);
  }

  private void walk(Node node, Scope scope) {
    Symbol mentioned = Nodes.referent(node);
    if (mentioned != null) {
      mentionedBy.computeIfAbsent(mentioned, first -> new LinkedHashSet<>()).add(scope.function);
    }
    if (node instanceof Read read) {
      if (!binder(read.local()).function.equals(scope.function)) {
        needs.add(new Need(scope.function, read.local()));
      }
    } else if (node instanceof Block block) {
      for (Step step : block.steps()) {
        step(step, scope);
      }
      walk(block.result(), scope);
    } else if (node instanceof Repeat loop) {
      for (Node operand : List.of(loop.from(), loop.below(), loop.start())) {
        walk(operand, scope);
      }
      List<Local> bound = List.of(loop.index(), loop.accumulator());
      enter(new Scope(scope.function, scope), bound, loop.body());
    } else {
      for (Node child : Nodes.children(node)) {
        walk(child, scope);
      }
    }
  }

  private void step(Step step, Scope scope) {
    if (step instanceof Let let) {
      walk(let.value(), scope);
      if (let.local() != null) {
        binders.put(let.local(), scope);
      }
    } else {
      for (Definition function : ((Define) step).group()) {
        function(function, new Scope(function.symbol(), scope));
      }
    }
  }

  /** Whoever calls a function or makes its closure must have what it captures. */
  private void satisfy(Need need) {
    Local local = need.local();
    if (boundOnce.contains(local)) {
      globals.add(local);
      return;
    }
    if (slots.containsKey(local) || binder(local).function.equals(need.function())) {
      return;
    }
    Set<Local> locals = captured.computeIfAbsent(need.function(), first -> new LinkedHashSet<>());
    if (!locals.add(local)) {
      return;
    }
    if (locals.size() > MAX_CAPTURED && !locals.removeIf(slots::containsKey)) {
      locals.forEach(this::spill);
      return;
    }
    for (Symbol user : mentionedBy.getOrDefault(need.function(), Set.of())) {
      needs.add(new Need(user, local));
    }
  }

  private void spill(Local local) {
    List<Local> spilled = binder(local).spilled;
    spilled.add(local);
    slots.put(local, spilled.size());
  }
}
