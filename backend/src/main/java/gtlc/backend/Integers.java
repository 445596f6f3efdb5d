package gtlc.backend;

import gtlc.backend.Instruction.Compare;
import gtlc.backend.Instruction.Plain;
import gtlc.backend.Node.Op;
import org.objectweb.asm.Opcodes;

/** Integer comparisons and conversions that the compiler needs for code of its own. */
final class Integers {
  private Integers() {}

  static Node equal(Node left, Node right) {
    return Op.of(new Compare(Kind.LONG, Opcodes.LCMP, Opcodes.IFEQ), left, right);
  }

  /** On two longs or two ints. */
  static Node less(Node left, Node right) {
    Compare compare =
        left.kind() == Kind.LONG
            ? new Compare(Kind.LONG, Opcodes.LCMP, Opcodes.IFLT)
            : new Compare(Kind.INT, Opcodes.NOP, Opcodes.IF_ICMPLT);
    return Op.of(compare, left, right);
  }

  /** Evaluates the value twice. */
  static Node fitsInt(Node value) {
    return equal(widen(narrow(value)), value);
  }

  static Node narrow(Node value) {
    return Op.of(new Plain("(J)I", Opcodes.L2I), value);
  }

  static Node widen(Node value) {
    return Op.of(new Plain("(I)J", Opcodes.I2L), value);
  }
}
