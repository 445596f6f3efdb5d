package gtlc.backend;

import gtlc.backend.Instruction.Access;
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
    Node copy = new Op(layout.make(), layout.fieldsOf(loop.start(), steps), 0);
    Step turn = new Let(null, layout.assign(new Read(loop.accumulator()), loop.body()));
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
    rebuilt |= isResult && Layout.makesTuple(node);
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

  private boolean isAccumulator(Node node) {
    return node instanceof Read read && read.local().equals(accumulator);
  }
}
