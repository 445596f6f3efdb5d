package gtlc.backend;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * Has one method on each cycle of calls poll the flag of Note [Endless recursion]. It polls only in
 * the branches that recur, since most calls of a recursive function are for its base case.
 */
final class StackPolls {
  private final CallGraph graph;
  private final Symbol caller;

  private StackPolls(CallGraph graph, Symbol caller) {
    this.graph = graph;
    this.caller = caller;
  }

  static List<Method> insert(List<Method> methods) {
    CallGraph graph = CallGraph.ofAllCalls(methods);
    List<Method> result = new ArrayList<>();
    for (Method method : methods) {
      if (graph.isCheckpoint(method.symbol())) {
        StackPolls pass = new StackPolls(graph, method.symbol());
        List<Definition> bodies =
            Nodes.map(method.bodies(), body -> body.withBody(pass.poll(body.body())));
        result.add(new Method(method.fields(), bodies, method.depth()));
      } else {
        result.add(method);
      }
    }
    return result;
  }

  private Node poll(Node node) {
    List<Node> children = Nodes.children(node);
    boolean recursHere = isRecursiveCall(node);
    for (int i = 0; i < children.size() && !recursHere; i++) {
      recursHere = !Nodes.givesResult(node, i, children.size()) && recurs(children.get(i));
    }
    if (!recursHere) {
      return Nodes.mapResults(node, this::poll);
    }
    Node check = Library.callStatic(Library.RUNTIME + "launch/ProgramThread", "checkStack", "()V");
    Let poll = new Let(null, new If(Op.of(Library.STACK_FLAG_FIELD), check, Constant.unit()));
    return Block.of(List.of(poll), node);
  }

  private boolean recurs(Node node) {
    return isRecursiveCall(node) || Nodes.children(node).stream().anyMatch(this::recurs);
  }

  private boolean isRecursiveCall(Node node) {
    Object callee = CallGraph.callee(node);
    return callee != null && graph.shareCycle(caller, callee);
  }
}
