package gtlc.backend;

import gtlc.backend.Node.Arm;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Repeat;
import gtlc.backend.Node.Switch;

/** Estimates bytes of code. The emitter reports the true sizes, so this need not be exact. */
final class CodeSize {
  static final int CALL = 6;
  static final int STEP = 2;

  private CodeSize() {}

  static int of(Node node) {
    int size = own(node);
    for (Node child : Nodes.children(node)) {
      size += of(child);
    }
    return size;
  }

  /** Without the children. */
  static int own(Node node) {
    if (node instanceof Op op) {
      if (op.operator() instanceof Instruction.Check check) {
        return 12 + 12 * check.probes().size();
      }
      return op.operator() instanceof Instruction.Plain ? 2 : 5;
    } else if (node instanceof Block block) {
      return STEP * block.steps().size();
    } else if (node instanceof Switch choice) {
      int size = 24;
      for (Arm arm : choice.arms()) {
        size += 3 + 8 * arm.keys().size();
      }
      return size;
    } else if (node instanceof Repeat) {
      return 24;
    }
    return node instanceof Read ? 2 : node instanceof If || node instanceof Node.Call ? CALL : 3;
  }
}
