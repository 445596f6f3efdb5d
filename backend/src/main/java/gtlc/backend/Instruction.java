package gtlc.backend;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The operators after lowering. Each is a few JVM instructions. */
sealed interface Instruction extends Node.Operator {
  /**
   * The operands and the result, as for a static method. An operand is cast to the class named for
   * it, and a {@code void} result is unit.
   */
  String descriptor();

  @Override
  default Kind result() {
    return Kind.of(Type.getReturnType(descriptor()));
  }

  /** Opcodes that take no immediate operand. */
  record Plain(String descriptor, List<Integer> opcodes) implements Instruction {
    Plain(String descriptor, Integer... opcodes) {
      this(descriptor, List.of(opcodes));
    }
  }

  /** An optional three-way comparison ({@code NOP} for none), and the jump that means true. */
  record Compare(Kind operands, int comparison, int jump) implements Instruction {
    @Override
    public String descriptor() {
      return Kind.methodDescriptor(List.of(operands, operands), Kind.BOOLEAN);
    }
  }

  record Not() implements Instruction {
    @Override
    public String descriptor() {
      return "(Z)Z";
    }
  }

  /** Boxes, unboxes or, where no value can arrive, does both. */
  record Convert(Kind from, Kind to) implements Instruction {
    static Node to(Kind wanted, Node value) {
      return value.kind() == wanted ? value : Node.Op.of(new Convert(value.kind(), wanted), value);
    }

    @Override
    public String descriptor() {
      return Kind.methodDescriptor(List.of(from), to);
    }
  }

  record Invoke(boolean isStatic, String owner, String name, String method) implements Instruction {
    @Override
    public String descriptor() {
      return isStatic ? method : "(L" + owner + ";" + method.substring(1);
    }
  }

  /** One of the four field opcodes. */
  record Access(int opcode, String owner, String name, String type) implements Instruction {
    @Override
    public String descriptor() {
      return switch (opcode) {
        case Opcodes.GETSTATIC -> "()" + type;
        case Opcodes.PUTSTATIC -> "(" + type + ")V";
        case Opcodes.GETFIELD -> "(L" + owner + ";)" + type;
        default -> "(L" + owner + ";" + type + ")V";
      };
    }
  }

  record Text(String value) implements Instruction {
    @Override
    public String descriptor() {
      return "()Ljava/lang/String;";
    }
  }

  record NewArray(int length) implements Instruction {
    @Override
    public String descriptor() {
      return "()[Ljava/lang/Object;";
    }
  }

  /** Whether a value has a tag: by its class, if one class is known to stand for the tag here. */
  record HasTag(int tag, @Nullable String className) implements Instruction {
    @Override
    public String descriptor() {
      return "(Ljava/lang/Object;)Z";
    }
  }

  /** Calls a closure. The last operand may be the depth of Note [Tail calls]. */
  record Apply(Protocol protocol, boolean withDepth) implements Instruction {
    @Override
    public String descriptor() {
      Signature signature = protocol.signature;
      return new Invoke(false, signature.className(), "apply", signature.apply(withDepth))
          .descriptor();
    }
  }

  /**
   * The cast with this number in the table. If it has probes, it does nothing to a value that
   * passes them all, and the table is needed only to assign blame.
   */
  record Check(int cast, List<Probe> probes) implements Instruction {
    @Override
    public String descriptor() {
      return "(Ljava/lang/Object;)Ljava/lang/Object;";
    }
  }

  /** A test on the value that some tuple fields lead to. */
  record Probe(List<Access> path, HasTag test) {}
}
