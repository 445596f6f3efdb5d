package gtlc.backend;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Closure;
import gtlc.backend.Node.Define;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Step;
import gtlc.backend.Operation.Cast;
import gtlc.castinsert.term.Ground;
import gtlc.frontend.type.Type;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Builds casts and calls. When optimising, a function cast whose operand or whose call is in sight
 * becomes the lambda of the calculus right there, so the function stays known and no wrapper is
 * allocated.
 */
final class CastInlining {
  /** Past these, a cast of a named function stays a cast: code must not grow, nor hops stack. */
  private static final int MAX_ARITY = 16;

  private static final int MAX_HOPS = 2;

  private record Known(int arity, int hops) {}

  private final boolean enabled;
  private final Map<Symbol, Known> known = new HashMap<>();

  CastInlining(boolean enabled) {
    this.enabled = enabled;
  }

  Symbol declare(String name, int arity, int line) {
    Symbol symbol = new Symbol(name, Kind.REFERENCE, line);
    known.put(symbol, new Known(arity, 0));
    return symbol;
  }

  Node cast(Cast cast, Node operand) {
    if (cast.from().unfold().equals(cast.to().unfold())) {
      return operand;
    }
    if (enabled && operand instanceof Block block && block.result() instanceof Closure) {
      return after(block.steps(), cast(cast, block.result()));
    }
    if (enabled && operand instanceof Closure closure) {
      Known function = Objects.requireNonNull(known.get(closure.function()));
      if (CastTerms.accepts(cast, function.arity())) {
        if (leavesPartsAlone(cast, function.arity())) {
          return closure;
        } else if (function.arity() <= MAX_ARITY && function.hops() < MAX_HOPS) {
          return forwarder(closure.function(), function, cast);
        }
      }
    }
    return new Op(cast, List.of(operand), cast.origin().label().span().line());
  }

  /** The definition with the checks of a function cast moved inside it. */
  Definition cast(Cast cast, Definition function) {
    int arity = function.parameters().size();
    if (leavesPartsAlone(cast, arity)) {
      return function;
    }
    List<Local> parameters = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      Local inner = function.parameters().get(i);
      Cast argument = cast.part(i, arity);
      parameters.add(Local.tagged(inner.name, TypeTags.of(argument.from())));
      steps.add(new Let(inner, cast(argument, new Read(parameters.get(i)))));
    }
    Node body = Block.of(steps, cast(cast.part(arity, arity), function.body()));
    return new Definition(function.symbol(), parameters, body);
  }

  /** A call whose result has the given static tag. */
  Node call(Node callee, List<Node> arguments, int resultTag, int line) {
    if (callee instanceof Block block && block.result() instanceof Closure) {
      return Block.of(block.steps(), call(block.result(), arguments, resultTag, line));
    } else if (callee instanceof Closure closure) {
      return new Call(closure.function(), arguments, line);
    } else if (enabled
        && callee instanceof Op op
        && op.operator() instanceof Cast cast
        && !leavesPartsAlone(cast, arguments.size())) {
      return callThrough(cast, op.operands().get(0), arguments, line);
    }
    Node call = new Op(new Operation.Apply(), Nodes.concat(List.of(callee), arguments), line);
    return Op.of(new Operation.Known(resultTag), call);
  }

  /** {@code let f = M, x = N in f (x : B ⇒¬p A) : A′ ⇒p B′}. */
  private Node callThrough(Cast cast, Node operand, List<Node> arguments, int line) {
    int arity = arguments.size();
    Node function = operand;
    if (TypeTags.of(cast.from()) == TypeTags.ANY) {
      Type ground = new Ground.Function(arity).type();
      function = cast(new Cast(cast.from(), ground, cast.origin(), cast.negated()), operand);
    }
    List<Step> steps = new ArrayList<>();
    Node callee = Nodes.bind(function, steps);
    List<Node> checked = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      checked.add(cast(cast.part(i, arity), Nodes.bind(arguments.get(i), steps)));
    }
    Cast result = cast.part(arity, arity);
    return Block.of(steps, cast(result, call(callee, checked, TypeTags.of(result.from()), line)));
  }

  private Node forwarder(Symbol target, Known function, Cast cast) {
    Symbol symbol = new Symbol(target.name + "$cast", Kind.REFERENCE, target.line);
    known.put(symbol, new Known(function.arity(), function.hops() + 1));
    List<Local> parameters = new ArrayList<>();
    for (int i = 0; i < function.arity(); i++) {
      parameters.add(Local.tagged("argument", TypeTags.of(TypeTags.part(cast.from(), i))));
    }
    Node call = new Call(target, Nodes.map(parameters, Read::new), target.line);
    Definition definition = cast(cast, new Definition(symbol, parameters, call));
    return Block.of(List.of(new Define(List.of(definition))), new Closure(symbol));
  }

  private static boolean leavesPartsAlone(Cast cast, int arity) {
    for (int i = 0; i < TypeTags.partCount(Tags.function(arity)); i++) {
      if (!TypeTags.part(cast.from(), i).equals(TypeTags.part(cast.to(), i))) {
        return false;
      }
    }
    return true;
  }

  /** One flat block, so that a closure at its end stays in sight. */
  private static Node after(List<Step> steps, Node rest) {
    return rest instanceof Block block
        ? Block.of(Nodes.concat(steps, block.steps()), block.result())
        : Block.of(steps, rest);
  }
}
