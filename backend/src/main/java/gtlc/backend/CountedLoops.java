package gtlc.backend;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Define;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Repeat;
import gtlc.backend.Node.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The JIT removes range checks from a loop, and vectorises it, only if it counts in an {@code int}.
 * So each inner loop over vectors gets a {@link NarrowLoop}, and stays for when that is not exact.
 */
final class CountedLoops {
  private final Layouts layouts;

  private CountedLoops(Layouts layouts) {
    this.layouts = layouts;
  }

  static Node narrow(Node program, Layouts layouts) {
    return new CountedLoops(layouts).rewrite(program);
  }

  private Node rewrite(Node node) {
    if (node instanceof Repeat loop && NarrowLoop.isWorthwhile(loop.body())) {
      return repeat(loop);
    } else if (node instanceof Block block) {
      return Block.of(Nodes.map(block.steps(), this::step), rewrite(block.result()));
    }
    return Nodes.mapChildren(node, this::rewrite);
  }

  private Step step(Step step) {
    return step instanceof Let let
        ? new Let(let.local(), rewrite(let.value()))
        : new Define(Nodes.map(((Define) step).group(), this::function));
  }

  private Node repeat(Repeat loop) {
    List<Step> steps = new ArrayList<>();
    Repeat wide =
        new Repeat(
            loop.index(),
            Nodes.bind(rewrite(loop.from()), steps),
            Nodes.bind(rewrite(loop.below()), steps),
            loop.accumulator(),
            Nodes.bind(rewrite(loop.start()), steps),
            loop.body());
    NarrowLoop narrow = new NarrowLoop(wide, Map.of());
    return Block.of(
        steps, new If(narrow.test(), narrow.loop(), Nodes.outline("repeat$long", wide)));
  }

  /** Does all the turns in a loop first, and then calls the function to take its way out. */
  private Definition function(Definition function) {
    CountingFunction counting = CountingFunction.match(function);
    Node body = rewrite(function.body());
    if (counting == null) {
      return function.withBody(body);
    }
    Carried carried = new Carried(counting.carried(), layouts);
    Local accumulator = Local.of("carried", carried.kind());
    Node turn = resultsOf(counting.turn(), call -> carried.next(call, function.parameters()));
    Node from = new Read(counting.counter());
    Node start = carried.pack(Nodes.map(counting.carried(), Read::new));
    Repeat wide = new Repeat(counting.counter(), from, counting.below(), accumulator, start, turn);
    NarrowLoop narrow = new NarrowLoop(wide, carried.unpack(new Read(accumulator)));

    List<Step> steps = new ArrayList<>();
    Map<Local, Node> atEnd = carried.unpack(Nodes.bind(carried.inPlace(narrow.loop()), steps));
    atEnd.put(counting.counter(), counting.below());
    List<Node> arguments =
        Nodes.map(function.parameters(), local -> atEnd.getOrDefault(local, new Read(local)));
    Node turns = Block.of(steps, new Call(function.symbol(), arguments, 0));
    Node test =
        new If(Integers.less(from, counting.below()), narrow.test(), Constant.dummy(Kind.BOOLEAN));
    return function.withBody(new If(test, turns, body));
  }

  private static Node resultsOf(Node turn, Function<Call, Node> replace) {
    return turn instanceof Call call
        ? replace.apply(call)
        : Nodes.mapResults(turn, result -> resultsOf(result, replace));
  }

  /** The parameters that a turn changes, as one accumulator: unit, the value, or a tuple. */
  private record Carried(List<Local> locals, Layouts layouts) {
    Kind kind() {
      return locals.size() == 1 ? locals.get(0).kind : Kind.REFERENCE;
    }

    private Layout tuple() {
      return layouts.tuple(Nodes.map(locals, local -> local.kind));
    }

    Node pack(List<Node> values) {
      if (values.size() < 2) {
        return values.isEmpty() ? Constant.unit() : values.get(0);
      }
      return new Op(tuple().make(), values, 0);
    }

    Map<Local, Node> unpack(Node packed) {
      Map<Local, Node> values = new HashMap<>();
      for (int i = 0; i < locals.size(); i++) {
        values.put(locals.get(i), locals.size() == 1 ? packed : Op.of(tuple().get(i), packed));
      }
      return values;
    }

    Node next(Call call, List<Local> parameters) {
      return pack(Nodes.map(locals, local -> call.arguments().get(parameters.indexOf(local))));
    }

    Node inPlace(Repeat loop) {
      return locals.size() < 2 ? loop : TupleAccumulator.inPlace(loop, tuple());
    }
  }
}
