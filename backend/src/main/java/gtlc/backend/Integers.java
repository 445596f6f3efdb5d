package gtlc.backend;

import gtlc.backend.Instruction.Compare;
import gtlc.backend.Instruction.Plain;
import gtlc.backend.Node.Op;
import org.objectweb.asm.Opcodes;

/** The integer operations that the compiler needs for code of its own. */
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

  static Node add(Node left, Node right) {
    return Op.of(new Plain("(JJ)J", Opcodes.LADD), left, right);
  }

  static Node subtract(Node left, Node right) {
    return Op.of(new Plain("(JJ)J", Opcodes.LSUB), left, right);
  }

  /** The first opcode of a plain instruction, and {@code NOP} for any other node. */
  static int opcode(Node node) {
    return node instanceof Op op && op.operator() instanceof Plain plain
        ? plain.opcodes().get(0)
        : Opcodes.NOP;
  }

  /** Addition, subtraction and multiplication: the low bits of a result need only low bits. */
  static boolean isRingOperation(Node node) {
    int opcode = opcode(node);
    return opcode == Opcodes.LADD || opcode == Opcodes.LSUB || opcode == Opcodes.LMUL;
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
