package gtlc.backend;

import static gtlc.backend.Library.TRAMPOLINE;

import gtlc.backend.Instruction.Convert;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Closure;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Makes the tail calls that may form a cycle, and are not jumps, run in constant space. See Note
 * [Tail calls] in {@link gtlc.runtime.ops.Trampoline}. All other calls stay as they are.
 */
final class TailCalls {
  /** The tail calls in a row that may keep their frames. */
  private static final int MAX_DEPTH = 64;

  private final CallGraph graph;
  private final Symbol caller;
  private final @Nullable Local depth;

  /** Counts the calls rewritten so far that may come back suspended. */
  private int suspendable;

  private TailCalls(CallGraph graph, Symbol caller) {
    this.graph = graph;
    this.caller = caller;
    // All the closures of a protocol are called alike, also those that lead out of its cycle.
    Object called = caller.protocol != null ? caller.protocol : caller;
    this.depth = graph.isOnCycle(called) ? Local.of("depth", Kind.INT) : null;
  }

  static List<Method> rewrite(List<Method> methods) {
    CallGraph graph = CallGraph.ofTailCalls(methods);
    List<Method> result = new ArrayList<>();
    for (Method method : methods) {
      TailCalls pass = new TailCalls(graph, method.symbol());
      List<Definition> bodies =
          Nodes.map(method.bodies(), body -> body.withBody(pass.rewrite(body.body(), true)));
      if (pass.depth != null && graph.isCheckpoint(method.symbol())) {
        Method resumption = resumption(method.entry());
        result.add(resumption);
        bodies.set(0, checkpoint(bodies.get(0), pass.depth, resumption.symbol()));
      }
      result.add(new Method(method.fields(), bodies, pass.depth));
    }
    return result;
  }

  private static Definition checkpoint(Definition function, Local depth, Symbol resumption) {
    Node tooDeep = Integers.less(Constant.ofInt(MAX_DEPTH), new Read(depth));
    Node suspend =
        Library.call(
            TRAMPOLINE,
            "suspend",
            "(" + Library.type(Signature.SUSPENDED.className()) + ")V",
            Op.of(Library.TRAMPOLINE_FIELD),
            new Closure(resumption, Nodes.map(function.parameters(), Read::new)));
    Node dummy = Constant.dummy(function.symbol().result);
    return function.withBody(
        new If(tooDeep, Block.of(List.of(new Let(null, suspend)), dummy), function.body()));
  }

  /** A closure that holds the function's arguments, and calls it again at depth 0. */
  private static Method resumption(Definition function) {
    Symbol target = function.symbol();
    Protocol protocol = new Protocol(Signature.SUSPENDED, false);
    Symbol symbol = new Symbol(target.name + "$resume", Kind.REFERENCE, target.line, protocol);
    Node call = new Call(target, Nodes.map(function.parameters(), Read::new), target.line);
    Node body = Library.boxed(withDepth(call, Constant.ofInt(0)));
    return new Method(function.parameters(), new Definition(symbol, List.of(), body));
  }

  private Node rewrite(Node node, boolean tail) {
    List<Node> children = new ArrayList<>(Nodes.children(node));
    int suspendableBefore = suspendable;
    for (int i = 0; i < children.size(); i++) {
      boolean childTail = tail && CallGraph.passesOn(node, i, children.size());
      children.set(i, rewrite(children.get(i), childTail));
    }
    Node rewritten = Nodes.withChildren(node, children);
    Object callee = CallGraph.callee(node);
    if (callee == null || !graph.isOnCycle(callee)) {
      boolean waits = suspendable > suspendableBefore && rewritten instanceof Op;
      return waits ? unlessSuspended((Op) rewritten) : rewritten;
    }
    if (tail && depth != null && graph.shareCycle(caller, callee)) {
      suspendable++;
      Instruction add = new Instruction.Plain("(II)I", Opcodes.IADD);
      return withDepth(rewritten, Op.of(add, new Read(depth), Constant.ofInt(1)));
    }
    return finish(withDepth(rewritten, Constant.ofInt(0)));
  }

  private static Node withDepth(Node call, Node depth) {
    List<Node> operands = Nodes.concat(Nodes.children(call), List.of(depth));
    return call instanceof Op op && op.operator() instanceof Instruction.Apply apply
        ? new Op(new Instruction.Apply(apply.protocol(), true), operands, op.line())
        : Nodes.withChildren(call, operands);
  }

  /** A call that starts a run of tail calls sees it through. */
  private static Node finish(Node call) {
    List<Step> steps = new ArrayList<>();
    Node result = Nodes.bind(call, steps);
    Node resume =
        Library.call(TRAMPOLINE, "resume", "()" + Library.OBJECT, Op.of(Library.TRAMPOLINE_FIELD));
    return Block.of(steps, new If(Library.isSuspended(), Convert.to(call.kind(), resume), result));
  }

  /** A check waits for the real result. A conversion is dropped, as that result comes boxed. */
  private static Node unlessSuspended(Op waiting) {
    List<Step> steps = new ArrayList<>();
    Node result = Nodes.bind(waiting.operands().get(0), steps);
    Node suspended = Constant.dummy(waiting.kind());
    if (waiting.operator() instanceof Instruction.Check check) {
      Node chain =
          Library.call(
              Library.CASTS,
              "get",
              "(I)" + Library.type(Library.CHAIN),
              Op.of(Library.CASTS_FIELD),
              Constant.ofInt(check.cast()));
      suspended = Library.defer(chain, waiting.kind());
    }
    Node returned = Nodes.withChildren(waiting, List.of(result));
    return Block.of(steps, new If(Library.isSuspended(), suspended, returned));
  }
}
