package gtlc.backend;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Closure;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Define;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Jump;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Repeat;
import gtlc.backend.Node.Step;
import gtlc.backend.Node.Switch;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Type;

/** Checks the intermediate form after a pass: scopes, arities, kinds and the places of jumps. */
final class Lint {
  private final String pass;
  private final boolean lowered;
  private final Set<Local> inScope = new HashSet<>();
  private final Set<Local> everBound = new HashSet<>();

  /** The kinds that a call must pass, or that a closure must capture. */
  private final Map<Symbol, List<Kind>> callable = new HashMap<>();

  private final Map<Symbol, List<Kind>> closable = new HashMap<>();
  private final Map<Symbol, List<Kind>> jumpable = new HashMap<>();

  private Lint(String pass, boolean lowered) {
    this.pass = pass;
    this.lowered = lowered;
  }

  /** A program with nested functions. */
  static void check(String pass, Node program, boolean lowered) {
    new Lint(pass, lowered).expect(program, Kind.REFERENCE, false);
  }

  /** A program of closed methods. */
  static void check(String pass, List<Method> methods) {
    Lint lint = new Lint(pass, true);
    for (Method method : methods) {
      if (method.symbol().protocol != null) {
        lint.closable.put(method.symbol(), kinds(method.fields()));
      } else {
        lint.callable.put(method.symbol(), kinds(method.descriptor()));
      }
    }
    methods.forEach(lint::method);
  }

  private void method(Method method) {
    jumpable.clear();
    for (Definition body : method.bodies()) {
      jumpable.put(body.symbol(), kinds(body.parameters()));
    }
    for (Definition body : method.bodies()) {
      everBound.clear();
      List<Local> bound = Nodes.concat(method.fields(), body.parameters());
      if (method.depth() != null) {
        bound.add(method.depth());
      }
      within(bound, body.body(), method.symbol().result, true);
    }
  }

  private void within(List<Local> bound, Node body, Kind kind, boolean tail) {
    bound.forEach(this::bind);
    expect(body, kind, tail);
    bound.forEach(inScope::remove);
  }

  private void bind(Local local) {
    require(everBound.add(local), local, "is bound twice");
    inScope.add(local);
  }

  private void expect(Node node, Kind wanted, boolean tail) {
    if (node.kind() != (lowered ? wanted : Kind.REFERENCE)) {
      throw fault(node.getClass().getSimpleName(), "gives " + node.kind() + " for " + wanted);
    }
    if (node instanceof Constant constant) {
      Kind own = Kind.ofTag(Tags.of(constant.value()));
      require(!lowered || own == wanted, own, "is in a constant of another kind");
    } else if (node instanceof Read read) {
      require(inScope.contains(read.local()), read.local(), "is not in scope");
    } else if (node instanceof Block block) {
      block(block, wanted, tail);
    } else if (node instanceof If || node instanceof Switch) {
      List<Node> children = Nodes.children(node);
      expect(children.get(0), node instanceof If ? Kind.BOOLEAN : Kind.LONG, false);
      children.subList(1, children.size()).forEach(arm -> expect(arm, wanted, tail));
    } else if (node instanceof Repeat loop) {
      expect(loop.from(), loop.index().kind, false);
      expect(loop.below(), loop.index().kind, false);
      expect(loop.start(), wanted, false);
      within(List.of(loop.index(), loop.accumulator()), loop.body(), wanted, false);
    } else if (node instanceof Call call) {
      mention(call.function(), callable, call.arguments());
    } else if (node instanceof Closure closure) {
      mention(closure.function(), closable, closure.captured());
    } else if (node instanceof Jump jump) {
      require(tail, jump.function(), "is jumped to, but not in tail position");
      mention(jump.function(), jumpable, jump.arguments());
    } else {
      op((Op) node);
    }
  }

  private void op(Op op) {
    String name = op.operator().getClass().getSimpleName();
    require(lowered == op.operator() instanceof Instruction, name, "is of the wrong stage");
    if (op.operator() instanceof Instruction instruction) {
      operands(name, op.operands(), kinds(instruction.descriptor()));
    } else {
      op.operands().forEach(operand -> expect(operand, Kind.REFERENCE, false));
    }
  }

  private void block(Block block, Kind wanted, boolean tail) {
    List<Local> locals = new ArrayList<>();
    List<Symbol> functions = new ArrayList<>();
    for (Step step : block.steps()) {
      if (step instanceof Let let) {
        expect(let.value(), let.local() == null ? let.value().kind() : let.local().kind, false);
        if (let.local() != null) {
          bind(let.local());
          locals.add(let.local());
        }
        continue;
      }
      List<Definition> group = ((Define) step).group();
      for (Definition function : group) {
        functions.add(function.symbol());
        if (function.symbol().protocol == null) {
          callable.put(function.symbol(), kinds(function.parameters()));
        }
        if (function.symbol().protocol != null || !lowered) {
          closable.put(function.symbol(), List.of());
        }
      }
      for (Definition function : group) {
        within(function.parameters(), function.body(), function.symbol().result, true);
      }
    }
    expect(block.result(), wanted, tail);
    locals.forEach(inScope::remove);
    functions.forEach(callable::remove);
    functions.forEach(closable::remove);
  }

  private void mention(Symbol function, Map<Symbol, List<Kind>> known, List<Node> operands) {
    List<Kind> kinds = known.get(function);
    if (kinds == null) {
      throw fault(function, "cannot be used so here");
    }
    operands(function, operands, kinds);
  }

  private void operands(Object subject, List<Node> operands, List<Kind> kinds) {
    require(operands.size() == kinds.size(), subject, "has the wrong number of operands");
    for (int i = 0; i < kinds.size(); i++) {
      expect(operands.get(i), kinds.get(i), false);
    }
  }

  private static List<Kind> kinds(List<Local> locals) {
    return Nodes.map(locals, local -> local.kind);
  }

  private static List<Kind> kinds(String descriptor) {
    return Nodes.map(List.of(Type.getArgumentTypes(descriptor)), Kind::of);
  }

  private void require(boolean holds, Object subject, String complaint) {
    if (!holds) {
      throw fault(subject, complaint);
    }
  }

  private IllegalStateException fault(Object subject, String complaint) {
    return new IllegalStateException("after " + pass + ": " + subject + " " + complaint);
  }
}
