package gtlc.backend;

import gtlc.backend.Instruction.Convert;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Closure;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Define;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Repeat;
import gtlc.backend.Node.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lifts every function to the top, closed in the way that {@link Captures} decided. */
final class ClosureConversion {
  private final Captures captures;
  private final Map<Local, Global> globals;
  private final List<Method> methods = new ArrayList<>();

  private ClosureConversion(Captures captures, Map<Local, Global> globals) {
    this.captures = captures;
    this.globals = globals;
  }

  static List<Method> convert(Definition main, Captures captures, Map<Local, Global> globals) {
    ClosureConversion pass = new ClosureConversion(captures, globals);
    pass.lift(main);
    return pass.methods;
  }

  private void lift(Definition function) {
    Symbol symbol = function.symbol();
    Scope scope = captures.scope(symbol);
    List<Local> outside = captures.captured(symbol);
    Scope frame = scope.outerFrame();
    if (frame != null) {
      outside.add(frame.frame);
    }
    Node body = enter(scope, function.parameters(), function.body());
    methods.add(
        symbol.protocol != null
            ? new Method(outside, function.withBody(body))
            : new Method(
                List.of(),
                new Definition(symbol, Nodes.concat(function.parameters(), outside), body)));
  }

  /** The body of a scope, after the making of its frame. */
  private Node enter(Scope scope, List<Local> bound, Node body) {
    List<Step> steps = new ArrayList<>();
    if (!scope.spilled.isEmpty()) {
      steps.add(new Let(scope.frame, Op.of(new Instruction.NewArray(scope.spilled.size() + 1))));
      Scope outer = scope.outerFrame();
      if (outer != null) {
        steps.add(Library.arraySet(new Read(scope.frame), 0, new Read(outer.frame)));
      }
      for (Local local : bound) {
        publish(local, scope, steps);
      }
    }
    return Block.of(steps, convert(body, scope));
  }

  /** Puts a variable that was just bound where other functions look for it. */
  private void publish(Local local, Scope scope, List<Step> steps) {
    Global global = globals.get(local);
    if (global != null) {
      steps.add(new Let(null, Op.of(global.write(), new Read(local))));
      if (global.holder() != null) {
        // This loads the holder. See Note [Returning from a deep recursion].
        steps.add(new Let(null, Op.of(global.read())));
      }
    } else if (captures.slot(local) > 0) {
      steps.add(Library.arraySet(new Read(scope.frame), captures.slot(local), new Read(local)));
    }
  }

  private Node convert(Node node, Scope scope) {
    if (node instanceof Read read) {
      return read(read, scope);
    } else if (node instanceof Block block) {
      return block(block, scope);
    } else if (node instanceof Closure closure) {
      return new Closure(closure.function(), environment(closure.function(), scope));
    } else if (node instanceof Call call) {
      List<Node> arguments = Nodes.map(call.arguments(), argument -> convert(argument, scope));
      arguments.addAll(environment(call.function(), scope));
      return new Call(call.function(), arguments, call.line());
    } else if (node instanceof Repeat loop) {
      List<Local> bound = List.of(loop.index(), loop.accumulator());
      return new Repeat(
          loop.index(),
          convert(loop.from(), scope),
          convert(loop.below(), scope),
          loop.accumulator(),
          convert(loop.start(), scope),
          enter(captures.binder(loop.index()), bound, loop.body()));
    }
    return Nodes.mapChildren(node, child -> convert(child, scope));
  }

  private Node block(Block block, Scope scope) {
    List<Step> steps = new ArrayList<>();
    for (Step step : block.steps()) {
      if (step instanceof Let let) {
        steps.add(new Let(let.local(), convert(let.value(), scope)));
        if (let.local() != null) {
          publish(let.local(), scope, steps);
        }
      } else {
        ((Define) step).group().forEach(this::lift);
      }
    }
    return Block.of(steps, convert(block.result(), scope));
  }

  private Node read(Read read, Scope scope) {
    Local local = read.local();
    Scope binder = captures.binder(local);
    if (!binder.function.equals(scope.function)) {
      Global global = globals.get(local);
      if (global != null) {
        return Op.of(global.read());
      } else if (captures.slot(local) > 0) {
        return Convert.to(local.kind, Library.arrayGet(frame(binder, scope), captures.slot(local)));
      }
    }
    return read;
  }

  private List<Node> environment(Symbol function, Scope scope) {
    List<Node> values =
        Nodes.map(captures.captured(function), local -> read(new Read(local), scope));
    Scope frame = captures.scope(function).outerFrame();
    if (frame != null) {
      values.add(frame(frame, scope));
    }
    return values;
  }

  /** The frame of an enclosing scope, found from the nearest one. */
  private static Node frame(Scope wanted, Scope scope) {
    Node nearest = new Read(Objects.requireNonNull(scope.framed).frame);
    int hops = scope.frameDepth - wanted.frameDepth;
    return hops == 0
        ? nearest
        : Library.callStatic(
            Library.RUNTIME + "ops/Frames",
            "enclosing",
            "(" + Library.OBJECTS + "I)" + Library.OBJECT,
            nearest,
            Constant.ofInt(hops));
  }
}
