package gtlc.backend;

import gtlc.backend.Instruction.Compare;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * A function that is a counted loop: while one parameter is below a fixed bound, it does a turn and
 * calls itself in tail position with that parameter one higher.
 *
 * @param carried the other parameters that a turn changes
 */
record CountingFunction(Local counter, Node below, Node turn, List<Local> carried) {
  static @Nullable CountingFunction match(Definition function) {
    if (!(function.body() instanceof If branch
        && branch.test() instanceof Op test
        && test.operator() instanceof Compare compare
        && compare.operands() == Kind.LONG
        && test.operands().get(0) instanceof Read read
        && function.parameters().contains(read.local()))) {
      return null;
    }
    int jump = compare.jump();
    Node turn = jump == Opcodes.IFLT || jump == Opcodes.IFLE ? branch.then() : branch.otherwise();
    List<Call> calls = new ArrayList<>();
    if (!NarrowLoop.isWorthwhile(turn) || !endsInCalls(turn, function.symbol(), calls)) {
      return null;
    }
    Local counter = read.local();
    List<Local> carried = new ArrayList<>();
    // In the order of the parameters, which is the order in which a call computes them.
    for (int i = 0; i < function.parameters().size(); i++) {
      Local parameter = function.parameters().get(i);
      int position = i;
      List<Node> arguments = Nodes.map(calls, call -> call.arguments().get(position));
      if (parameter.equals(counter)) {
        if (!arguments.stream().allMatch(argument -> isSuccessor(argument, counter))) {
          return null;
        }
      } else if (!arguments.stream().allMatch(argument -> reads(argument, parameter))) {
        carried.add(parameter);
      }
    }
    Node bound = test.operands().get(1);
    if (!isFixed(bound, Nodes.concat(carried, List.of(counter)))) {
      return null;
    }
    boolean inclusive = jump == Opcodes.IFLE || jump == Opcodes.IFGT;
    Node below = inclusive ? Integers.add(bound, Constant.ofLong(1)) : bound;
    return new CountingFunction(counter, below, turn, carried);
  }

  private static boolean endsInCalls(Node node, Symbol function, List<Call> calls) {
    if (node instanceof Call call) {
      return call.function().equals(function) && calls.add(call);
    }
    List<Node> children = Nodes.children(node);
    boolean all = Nodes.hasResults(node);
    for (int i = 0; all && i < children.size(); i++) {
      all =
          !Nodes.givesResult(node, i, children.size())
              || endsInCalls(children.get(i), function, calls);
    }
    return all;
  }

  private static boolean isSuccessor(Node node, Local counter) {
    List<Node> terms = Nodes.children(node);
    return Integers.opcode(node) == Opcodes.LADD
        && ((reads(terms.get(0), counter) && isOne(terms.get(1)))
            || (isOne(terms.get(0)) && reads(terms.get(1), counter)));
  }

  private static boolean isOne(Node node) {
    return node instanceof Constant constant && Long.valueOf(1).equals(constant.value());
  }

  private static boolean reads(Node node, Local local) {
    return node instanceof Read read && read.local().equals(local);
  }

  /** Whether the expression cannot fail, and has one value throughout the loop. */
  private static boolean isFixed(Node node, List<Local> changing) {
    if (node instanceof Read read) {
      return !changing.contains(read.local());
    }
    return (node instanceof Constant
            || Integers.isRingOperation(node)
            || Integers.opcode(node) == Opcodes.ARRAYLENGTH)
        && Nodes.children(node).stream().allMatch(child -> isFixed(child, changing));
  }
}
