package gtlc.backend;

import gtlc.backend.Instruction.Access;
import gtlc.backend.Instruction.Invoke;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Repeat;
import gtlc.backend.Node.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * Updates the tuple that a loop accumulates in place, if the body only takes its fields.
 *
 * <p>A loop has one accumulator, so several go in a tuple. The JIT cannot remove an allocation that
 * is carried around a loop, but it does keep the fields of one private object in registers.
 */
final class TupleAccumulator {
  /** A larger body gains nothing, and searching every nest of loops in full would be quadratic. */
  private static final int MAX_NODES = 1000;

  private final Local accumulator;
  private final Layout layout;
  private boolean rebuilt;
  private int visited;

  private TupleAccumulator(Local accumulator, Layout layout) {
    this.accumulator = accumulator;
    this.layout = layout;
  }

  /** Every value of the accumulator must have this layout. */
  static Repeat inPlace(Repeat loop, Layout layout) {
    TupleAccumulator pass = new TupleAccumulator(loop.accumulator(), layout);
    if (pass.escapes(loop.body(), true, false) || !pass.rebuilt) {
      return loop;
    }
    List<Step> steps = new ArrayList<>();
    Node copy = new Op(layout.make(), pass.fields(loop.start(), steps), 0);
    Step turn = new Let(null, pass.assign(loop.body()));
    return new Repeat(
        loop.index(),
        loop.from(),
        loop.below(),
        loop.accumulator(),
        Block.of(steps, copy),
        Block.of(List.of(turn), new Read(loop.accumulator())));
  }

  private boolean escapes(Node node, boolean isResult, boolean inFunction) {
    if (++visited > MAX_NODES) {
      return true;
    } else if (isAccumulator(node)) {
      return !isResult;
    } else if (node instanceof Op op
        && op.operator() instanceof Access access
        && access.owner().equals(layout.className())
        && isAccumulator(op.operands().get(0))) {
      return inFunction;
    }
    rebuilt |= isResult && isConstruction(node);
    for (Definition function : Nodes.definitions(node)) {
      if (escapes(function.body(), false, true)) {
        return true;
      }
    }
    List<Node> children = Nodes.children(node);
    for (int i = 0; i < children.size(); i++) {
      if (escapes(
          children.get(i), isResult && Nodes.givesResult(node, i, children.size()), inFunction)) {
        return true;
      }
    }
    return false;
  }

  /** Stores the node's value in the accumulator, once all of it has been computed. */
  private Node assign(Node node) {
    if (isAccumulator(node)) {
      return Node.Constant.unit();
    } else if (Nodes.hasResults(node)) {
      return Nodes.mapResults(node, this::assign);
    }
    List<Step> steps = new ArrayList<>();
    List<Node> fields = fields(node, steps);
    for (int i = 0; i < fields.size(); i++) {
      steps.add(new Let(null, Op.of(layout.set(i), new Read(accumulator), fields.get(i))));
    }
    return Block.of(steps, Node.Constant.unit());
  }

  private List<Node> fields(Node tuple, List<Step> steps) {
    if (isConstruction(tuple)) {
      return Nodes.map(Nodes.children(tuple), field -> Nodes.bind(field, steps));
    }
    Node whole = tuple instanceof Read ? tuple : Nodes.bind(tuple, steps);
    List<Node> fields = new ArrayList<>();
    for (int i = 0; i < layout.fields().size(); i++) {
      fields.add(Op.of(layout.get(i), whole));
    }
    return fields;
  }

  private boolean isAccumulator(Node node) {
    return node instanceof Read read && read.local().equals(accumulator);
  }

  private boolean isConstruction(Node node) {
    return node instanceof Op op
        && op.operator() instanceof Invoke invoke
        && invoke.owner().equals(layout.className());
  }
}
