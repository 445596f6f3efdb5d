package gtlc.backend;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import java.util.ArrayList;
import java.util.List;

/** Has one method on each cycle of calls poll the flag of Note [Endless recursion]. */
final class StackPolls {
  private StackPolls() {}

  static List<Method> insert(List<Method> methods) {
    CallGraph graph = CallGraph.ofAllCalls(methods);
    return Nodes.map(
        methods, method -> graph.isCheckpoint(method.symbol()) ? poll(method) : method);
  }

  private static Method poll(Method method) {
    Node check = Library.callStatic(Library.RUNTIME + "ProgramThread", "checkStack", "()V");
    Let poll = new Let(null, new If(Op.of(Library.STACK_FLAG_FIELD), check, Constant.unit()));
    List<Definition> bodies = new ArrayList<>(method.bodies());
    bodies.set(0, method.entry().withBody(Block.of(List.of(poll), method.entry().body())));
    return new Method(method.fields(), bodies, method.depth());
  }
}
