package gtlc.backend;

import gtlc.backend.Instruction.Access;
import gtlc.backend.Instruction.Convert;
import gtlc.backend.Instruction.Invoke;
import gtlc.backend.Instruction.Plain;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Step;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** The names of the runtime's classes and of the fixed generated ones, and calls into them. */
final class Library {
  static final String RUNTIME = "gtlc/runtime/";
  static final String CASTS = RUNTIME + "cast/Casts";
  static final String CHAIN = RUNTIME + "cast/Chain";
  static final String CONSOLE = RUNTIME + "io/Console";
  static final String COUNTING_CASTS = RUNTIME + "cast/CountingCasts";
  static final String FAILURE = RUNTIME + "failure/Failure";
  static final String GUARD = RUNTIME + "cast/Guard";
  static final String TRAMPOLINE = RUNTIME + "ops/Trampoline";
  static final String VECTORS = RUNTIME + "ops/Vectors";
  static final String TUPLE = RUNTIME + "value/Tuple";

  static final String PACKAGE = "program/";
  static final String MAIN = PACKAGE + "Main";
  static final String SITES = PACKAGE + "Sites";
  static final String CHECKS = PACKAGE + "Checks";

  static final String OBJECT = "Ljava/lang/Object;";
  static final String OBJECTS = "[" + OBJECT;

  static final Access CONSOLE_FIELD = staticField(MAIN, "console", CONSOLE);
  static final Access TRAMPOLINE_FIELD = staticField(MAIN, "TRAMPOLINE", TRAMPOLINE);
  static final Access CASTS_FIELD = staticField(CHECKS, "CASTS", CASTS);

  static final Access STACK_FLAG_FIELD = new Access(Opcodes.GETSTATIC, MAIN, "checkStack", "Z");

  private Library() {}

  private static Access staticField(String owner, String name, String type) {
    return new Access(Opcodes.GETSTATIC, owner, name, type(type));
  }

  static String type(String className) {
    return "L" + className + ";";
  }

  static Node callStatic(String owner, String name, String descriptor, Node... arguments) {
    return Op.of(new Invoke(true, owner, name, descriptor), arguments);
  }

  /** The first argument is the receiver. */
  static Node call(String owner, String name, String descriptor, Node... arguments) {
    return Op.of(new Invoke(false, owner, name, descriptor), arguments);
  }

  static Node boxed(Node value) {
    return Convert.to(Kind.REFERENCE, value);
  }

  static Node arrayGet(Node array, int index) {
    return Op.of(
        new Plain("(" + OBJECTS + "I)" + OBJECT, Opcodes.AALOAD), array, Constant.ofInt(index));
  }

  static Step arraySet(Node array, int index, Node value) {
    Instruction store = new Plain("(" + OBJECTS + "I" + OBJECT + ")V", Opcodes.AASTORE);
    return new Let(null, Op.of(store, array, Constant.ofInt(index), boxed(value)));
  }

  /** An array of the values, filled step by step so that the code can be split anywhere. */
  static Node arrayOf(List<Node> values) {
    List<Step> steps = new ArrayList<>();
    Node array = Nodes.bind(Op.of(new Instruction.NewArray(values.size())), steps);
    for (int i = 0; i < values.size(); i++) {
      steps.add(arraySet(array, i, values.get(i)));
    }
    return Block.of(steps, array);
  }

  /** Evaluates the operands of an operation that no value can get past. */
  static Node unreachable(List<Node> operands) {
    return Block.of(
        Nodes.map(operands, operand -> new Let(null, operand)),
        callStatic(FAILURE, "unreachable", "()" + OBJECT));
  }

  static Node isSuspended() {
    return call(TRAMPOLINE, "isSuspended", "()Z", Op.of(TRAMPOLINE_FIELD));
  }

  /** Leaves a chain for the result of the suspended call, and gives a dummy. */
  static Node defer(Node chain, Kind kind) {
    Node defer =
        call(TRAMPOLINE, "defer", "(" + type(CHAIN) + ")V", Op.of(TRAMPOLINE_FIELD), chain);
    return Block.of(List.of(new Let(null, defer)), Constant.dummy(kind));
  }
}
