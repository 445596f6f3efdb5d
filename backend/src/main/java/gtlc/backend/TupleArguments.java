package gtlc.backend;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Define;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Passes a small tuple of numbers field by field to a function that only takes it apart. The
 * function starts by making the tuple again, which {@link TupleElimination} then finds needless.
 */
final class TupleArguments {
  private static final int MAX_PARAMETERS = 12;
  private static final int MAX_NODES = 1000;

  private final Layouts layouts;

  /** For each function, the layouts of the parameters that are spread, by position. */
  private final Map<Symbol, Map<Integer, Layout>> spread = new HashMap<>();

  private TupleArguments(Layouts layouts) {
    this.layouts = layouts;
  }

  static Node spread(Node program, Layouts layouts) {
    return new TupleArguments(layouts).rewrite(program);
  }

  private Node rewrite(Node node) {
    if (node instanceof Block block) {
      return Block.of(Nodes.map(block.steps(), this::step), rewrite(block.result()));
    }
    Node rewritten = Nodes.mapChildren(node, this::rewrite);
    if (!(rewritten instanceof Call call) || spreadOf(call.function()).isEmpty()) {
      return rewritten;
    }
    List<Step> steps = new ArrayList<>();
    List<Node> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Node argument = call.arguments().get(i);
      Layout layout = spreadOf(call.function()).get(i);
      for (Node part : layout == null ? List.of(argument) : layout.fieldsOf(argument, steps)) {
        arguments.add(Nodes.bind(part, steps));
      }
    }
    return Block.of(steps, new Call(call.function(), arguments, call.line()));
  }

  private Step step(Step step) {
    if (step instanceof Let let) {
      return new Let(let.local(), rewrite(let.value()));
    }
    List<Definition> group = ((Define) step).group();
    for (Definition function : group) {
      if (function.symbol().protocol == null && function.parameters().size() <= MAX_PARAMETERS) {
        spread.put(function.symbol(), choose(function));
      }
    }
    return new Define(Nodes.map(group, this::define));
  }

  private Definition define(Definition function) {
    List<Local> parameters = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < function.parameters().size(); i++) {
      Local whole = function.parameters().get(i);
      Layout layout = spreadOf(function.symbol()).get(i);
      if (layout == null) {
        parameters.add(whole);
      } else {
        List<Local> fields = Nodes.map(layout.fields(), kind -> Local.of(whole.name, kind));
        parameters.addAll(fields);
        steps.add(new Let(whole, new Op(layout.make(), Nodes.map(fields, Read::new), 0)));
      }
    }
    return new Definition(function.symbol(), parameters, Block.of(steps, rewrite(function.body())));
  }

  /** A field is only ever taken from a variable, unchecked, if all its values have that layout. */
  private Map<Integer, Layout> choose(Definition function) {
    Map<Local, Layout> takenApart = new HashMap<>();
    Set<Local> usedWhole = new HashSet<>();
    List<Node> nodes = new ArrayList<>(List.of(function.body()));
    for (int n = 0; n < nodes.size(); n++) {
      Node node = nodes.get(n);
      if (n > MAX_NODES) {
        return Map.of();
      } else if (node instanceof Read read) {
        usedWhole.add(read.local());
      }
      Nodes.definitions(node).forEach(inner -> nodes.add(inner.body()));
      List<Node> children = Nodes.children(node);
      for (int i = 0; i < children.size(); i++) {
        Layout layout =
            node instanceof Call call ? spreadOf(call.function()).get(i) : layouts.takenApart(node);
        if (layout != null && children.get(i) instanceof Read read) {
          takenApart.put(read.local(), layout);
        } else {
          nodes.add(children.get(i));
        }
      }
    }
    Map<Integer, Layout> chosen = new HashMap<>();
    for (int i = 0; i < function.parameters().size(); i++) {
      Local parameter = function.parameters().get(i);
      Layout layout = takenApart.get(parameter);
      if (layout != null && layout.isFewNumbers() && !usedWhole.contains(parameter)) {
        chosen.put(i, layout);
      }
    }
    return chosen;
  }

  private Map<Integer, Layout> spreadOf(Symbol function) {
    return spread.getOrDefault(function, Map.of());
  }
}
