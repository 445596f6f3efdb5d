package gtlc.backend;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Repeat;
import gtlc.backend.Node.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Returns several numbers without allocating. A function that always makes a tuple of primitives
 * leaves the fields in a global one instead. Each caller makes the tuple, if it needs one at all.
 */
final class TupleResults {
  private final Layouts layouts;
  private final Set<Symbol> calledAsIs = new HashSet<>();
  private final Map<Symbol, Layout> returned = new HashMap<>();
  private final Map<String, Read> registers = new HashMap<>();
  private final List<Step> setUp = new ArrayList<>();

  TupleResults(Layouts layouts) {
    this.layouts = layouts;
  }

  /** What must run before the program. */
  List<Step> setUp() {
    return setUp;
  }

  /** A function that was called before its definition was seen, as a recursive one is, stays. */
  Definition define(Definition function) {
    boolean isFree = function.symbol().protocol == null && !calledAsIs.contains(function.symbol());
    Layout layout = isFree ? made(function.body()) : null;
    if (layout == null || !layout.isFewNumbers()) {
      return function;
    }
    returned.put(function.symbol(), layout);
    return function.withBody(layout.assign(register(layout), function.body()));
  }

  Node call(Call call) {
    Layout layout = returned.get(call.function());
    if (layout == null) {
      calledAsIs.add(call.function());
      return call;
    }
    List<Step> steps = new ArrayList<>(List.of(new Let(null, call)));
    Node tuple = new Op(layout.make(), layout.fieldsOf(register(layout), steps), call.line());
    return Block.of(steps, tuple);
  }

  private Read register(Layout layout) {
    return registers.computeIfAbsent(
        layout.className(),
        first ->
            Nodes.bind(
                new Op(layout.make(), Nodes.map(layout.fields(), Constant::dummy), 0), setUp));
  }

  /** The layout of the new tuple that every path through the node gives, if there is one. */
  private @Nullable Layout made(Node node) {
    if (Layout.makesTuple(node)) {
      return layouts.tuple(Nodes.map(Nodes.children(node), Node::kind));
    } else if (node instanceof Repeat loop) {
      return loop.keepsAccumulator() ? made(loop.start()) : null;
    }
    Layout common = null;
    List<Node> children = Nodes.children(node);
    for (int i = 0; i < children.size(); i++) {
      if (Nodes.givesResult(node, i, children.size())) {
        Layout layout = made(children.get(i));
        if (layout == null || (common != null && !common.className().equals(layout.className()))) {
          return null;
        }
        common = layout;
      }
    }
    return common;
  }
}
