package gtlc.backend;

import gtlc.backend.Instruction.Invoke;
import gtlc.backend.Instruction.Plain;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.Constant;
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
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * A copy of a small loop that counts and indexes in {@code int}, and the test that makes it exact.
 *
 * <p>An index such as {@code (+ (* i n) j)} is linear in the counter. If its slope and its values
 * on the first and last turns fit 32 bits, so do all its values, and 32-bit arithmetic gives them.
 */
final class NarrowLoop {
  private static final int MAX_NODES = 300;
  private static final int MAX_INDEXES = 8;
  private static final int MAX_INDEX_SIZE = 40;

  /** An expression over the counter and what the loop does not change. Degree 0 or 1. */
  private record Linear(Node expression, int degree) {}

  private final Repeat original;
  private final Local counter;
  private final Map<Local, Node> copies = new HashMap<>();
  private final Map<Local, Linear> linear = new HashMap<>();
  private final List<Node> indexes = new ArrayList<>();
  private final Repeat loop;

  /**
   * The loop's bounds must be cheap and without effects, as they are used several times.
   *
   * @param substitutes for variables that stand for parts of the accumulator, those parts
   */
  NarrowLoop(Repeat original, Map<Local, Node> substitutes) {
    this.original = original;
    this.counter = Local.of(original.index().name, Kind.INT);
    copies.put(original.index(), Integers.widen(new Read(counter)));
    linear.put(original.index(), new Linear(new Read(original.index()), 1));
    Local accumulator = rename(original.accumulator());
    substitutes.forEach((local, substitute) -> copies.put(local, copy(substitute)));
    this.loop =
        new Repeat(
            counter,
            Integers.narrow(original.from()),
            Integers.narrow(original.below()),
            accumulator,
            original.start(),
            copy(original.body()));
  }

  /** Whether the body uses a vector, is small, and has no loop or function inside it. */
  static boolean isWorthwhile(Node body) {
    return Nodes.ifStraightAndSmall(body, MAX_NODES).stream().anyMatch(NarrowLoop::isVectorAccess);
  }

  Repeat loop() {
    return loop;
  }

  Node test() {
    List<Node> values = new ArrayList<>(List.of(original.from(), original.below()));
    Node last = Integers.subtract(original.below(), Constant.ofLong(1));
    for (Node index : indexes) {
      values.add(at(index, original.from()));
      values.add(at(index, last));
      values.add(Integers.subtract(at(index, Constant.ofLong(1)), at(index, Constant.ofLong(0))));
    }
    Node all = new Constant(Kind.BOOLEAN, true);
    for (Node value : values) {
      List<Step> steps = new ArrayList<>();
      Node fits = Integers.fitsInt(Nodes.bind(value, steps));
      all = new If(all, Block.of(steps, fits), Constant.dummy(Kind.BOOLEAN));
    }
    return all;
  }

  private Node at(Node index, Node turn) {
    return isCounter(index) ? turn : Nodes.mapChildren(index, child -> at(child, turn));
  }

  private Node copy(Node node) {
    if (node instanceof Read read) {
      return copies.getOrDefault(read.local(), read);
    } else if (node instanceof Block block) {
      List<Step> steps = Nodes.map(block.steps(), step -> copy((Let) step));
      return Block.of(steps, copy(block.result()));
    }
    List<Node> children = Nodes.map(Nodes.children(node), this::copy);
    Linear index = isVectorAccess(node) ? linear(Nodes.children(node).get(1)) : null;
    if (index != null && index.degree() == 1 && admit(index.expression())) {
      children.set(1, Integers.widen(inInts(index.expression())));
    }
    return Nodes.withChildren(node, children);
  }

  private Step copy(Let let) {
    Node value = copy(let.value());
    if (let.local() == null) {
      return new Let(null, value);
    }
    Linear form = linear(let.value());
    if (form != null) {
      linear.put(let.local(), form);
    }
    return new Let(rename(let.local()), value);
  }

  private Local rename(Local local) {
    Local copy = local.copy();
    copies.put(local, new Read(copy));
    return copy;
  }

  @SuppressWarnings("ReferenceEquality") // A variable that is used twice gives one expression.
  private boolean admit(Node index) {
    return isCounter(index)
        || indexes.stream().anyMatch(admitted -> admitted == index)
        || (indexes.size() < MAX_INDEXES && indexes.add(index));
  }

  private @Nullable Linear linear(Node node) {
    if (node instanceof Read read && !linear.containsKey(read.local())) {
      return copies.containsKey(read.local()) ? null : new Linear(node, 0);
    } else if (node instanceof Read read) {
      return linear.get(read.local());
    } else if (node instanceof Constant) {
      return new Linear(node, 0);
    } else if (!Integers.isRingOperation(node)) {
      return null;
    }
    Linear left = linear(Nodes.children(node).get(0));
    Linear right = linear(Nodes.children(node).get(1));
    if (left == null || right == null) {
      return null;
    }
    int degree =
        Integers.opcode(node) == Opcodes.LMUL
            ? left.degree() + right.degree()
            : Math.max(left.degree(), right.degree());
    Node expression = Nodes.withChildren(node, List.of(left.expression(), right.expression()));
    return degree > 1 || CodeSize.of(expression) > MAX_INDEX_SIZE
        ? null
        : new Linear(expression, degree);
  }

  private Node inInts(Node index) {
    if (!Integers.isRingOperation(index)) {
      return isCounter(index) ? new Read(counter) : Integers.narrow(index);
    }
    // Each of these opcodes on ints comes just before the one on longs.
    Instruction operation = new Plain("(II)I", Integers.opcode(index) - 1);
    return new Op(operation, Nodes.map(Nodes.children(index), this::inInts), 0);
  }

  private boolean isCounter(Node node) {
    return node instanceof Read read && read.local().equals(original.index());
  }

  private static boolean isVectorAccess(Node node) {
    return node instanceof Op op
        && op.operator() instanceof Invoke invoke
        && invoke.owner().equals(Library.VECTORS)
        && !invoke.name().equals("make");
  }
}
