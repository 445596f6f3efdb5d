package gtlc.backend;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;

import gtlc.backend.Instruction.Invoke;
import gtlc.backend.Node.Arm;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Closure;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Jump;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Repeat;
import gtlc.backend.Node.Step;
import gtlc.backend.Node.Switch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The bytecode of one method: its control flow and its local variables. */
final class MethodEmitter {
  /** What becomes of a node's value. */
  private enum Use {
    PUSH,
    DISCARD,
    RETURN
  }

  /** Where a body starts, and the slots of its parameters. */
  private record Target(Label start, List<Integer> slots) {}

  private final MethodVisitor code;
  private final InstructionEmitter instructions;
  private final Names names;
  private final Map<Symbol, Target> targets = new HashMap<>();
  private final Map<Local, Integer> slots = new HashMap<>();
  private final IdentityHashMap<Node, Boolean> loops = new IdentityHashMap<>();
  private int nextSlot;
  private int line;

  private MethodEmitter(MethodVisitor code, Names names) {
    this.code = code;
    this.instructions = new InstructionEmitter(code);
    this.names = names;
  }

  /** Writes the code of a method of this class, and gives its size in bytes. */
  static int emit(Method method, String owner, MethodVisitor code, Names names) {
    code.visitCode();
    new MethodEmitter(code, names).method(method, owner);
    Label end = new Label();
    code.visitLabel(end);
    code.visitMaxs(0, 0);
    code.visitEnd();
    return end.getOffset();
  }

  private void method(Method method, String owner) {
    nextSlot = method.symbol().protocol == null ? 0 : 1;
    for (Definition body : method.bodies()) {
      targets.put(
          body.symbol(), new Target(new Label(), Nodes.map(body.parameters(), this::allocate)));
      if (targets.size() == 1 && method.depth() != null) {
        allocate(method.depth());
      }
    }
    markLine(method.symbol().line);
    for (int i = 0; i < method.fields().size(); i++) {
      Local field = method.fields().get(i);
      code.visitVarInsn(ALOAD, 0);
      code.visitFieldInsn(GETFIELD, owner, Layout.fieldName(i), field.kind.descriptor);
      store(field);
    }
    for (Definition body : method.bodies()) {
      Target target = Objects.requireNonNull(targets.get(body.symbol()));
      // Two bodies may capture the same variable, each in a slot of its own.
      for (int i = 0; i < target.slots().size(); i++) {
        slots.put(body.parameters().get(i), target.slots().get(i));
      }
      code.visitLabel(target.start());
      markLine(body.symbol().line);
      emit(body.body(), Use.RETURN);
    }
  }

  private void emit(Node node, Use use) {
    int firstFreeSlot = nextSlot;
    if (node instanceof Block block) {
      steps(block.steps());
      emit(block.result(), use);
    } else if (node instanceof If branch) {
      Label otherwise = new Label();
      Label end = new Label();
      branch(branch.test(), false, otherwise);
      arm(branch.then(), use, end);
      code.visitLabel(otherwise);
      emit(branch.otherwise(), use);
      code.visitLabel(end);
    } else if (node instanceof Switch choice) {
      choice(choice, use);
    } else if (node instanceof Jump jump) {
      jump(jump);
    } else if (node instanceof Op op && !isTest(op)) {
      instruction(op, use);
    } else if (use != Use.DISCARD || !(node instanceof Constant || node instanceof Read)) {
      push(node);
      finish(node.kind(), use);
    }
    nextSlot = firstFreeSlot;
  }

  private void push(Node node) {
    if (node instanceof Constant constant) {
      instructions.constant(constant.value());
    } else if (node instanceof Read read) {
      load(read.local());
    } else if (node instanceof Call call) {
      Names.Member callee = names.of(call.function());
      invoke(callee.owner(), callee.name(), call, call.line());
    } else if (node instanceof Closure closure) {
      invoke(names.of(closure.function()).owner(), "of", closure, 0);
    } else if (node instanceof Repeat loop) {
      repeat(loop);
    } else {
      Node yes = new Constant(Kind.BOOLEAN, true);
      emit(new If(node, yes, new Constant(Kind.BOOLEAN, false)), Use.PUSH);
    }
  }

  private void finish(Kind kind, Use use) {
    if (use == Use.RETURN) {
      code.visitInsn(kind.opcode(IRETURN));
    } else if (use == Use.DISCARD) {
      code.visitInsn(kind.slots() == 2 ? POP2 : POP);
    }
  }

  private void arm(Node body, Use use, Label end) {
    emit(body, use);
    if (use != Use.RETURN) {
      code.visitJumpInsn(GOTO, end);
    }
  }

  private void steps(List<Step> steps) {
    for (Step step : steps) {
      Let let = (Let) step;
      emit(let.value(), let.local() == null ? Use.DISCARD : Use.PUSH);
      if (let.local() != null) {
        store(let.local());
      }
    }
  }

  private void invoke(String owner, String name, Node call, int callLine) {
    List<Node> arguments = Nodes.children(call);
    String descriptor = Kind.methodDescriptor(Nodes.map(arguments, Node::kind), call.kind());
    instruction(new Op(new Invoke(true, owner, name, descriptor), arguments, callLine), Use.PUSH);
  }

  private void instruction(Op op, Use use) {
    Instruction instruction = (Instruction) op.operator();
    String descriptor = instruction.descriptor();
    operands(op.operands(), descriptor);
    markLine(op.line());
    instructions.emit(instruction);
    if (descriptor.endsWith(")V")) {
      emit(Constant.unit(), use);
    } else {
      finish(op.kind(), use);
    }
  }

  private void operands(List<Node> operands, String descriptor) {
    Type[] types = Type.getArgumentTypes(descriptor);
    List<Node> ready = withoutLoops(operands);
    for (int i = 0; i < types.length; i++) {
      Node operand = ready.get(i);
      emit(operand, Use.PUSH);
      String wanted = types[i].getDescriptor();
      boolean declaredSo =
          operand instanceof Op op
              && ((Instruction) op.operator()).descriptor().endsWith(")" + wanted);
      if (operand.kind() == Kind.REFERENCE && !wanted.equals(Library.OBJECT) && !declaredSo) {
        code.visitTypeInsn(CHECKCAST, types[i].getInternalName());
      }
    }
  }

  /** HotSpot cannot compile a running loop that has operands waiting on the stack beneath it. */
  private List<Node> withoutLoops(List<Node> operands) {
    if (operands.size() < 2 || !containsLoop(operands.subList(1, operands.size()))) {
      return operands;
    }
    List<Step> steps = new ArrayList<>();
    List<Node> reads = Nodes.map(operands, operand -> Nodes.bind(operand, steps));
    steps(steps);
    return reads;
  }

  private boolean containsLoop(List<Node> nodes) {
    for (Node node : nodes) {
      Boolean contains = loops.get(node);
      if (contains == null) {
        contains = node instanceof Repeat || containsLoop(Nodes.children(node));
        loops.put(node, contains);
      }
      if (contains) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTest(Op op) {
    return op.operator() instanceof Instruction.Compare
        || op.operator() instanceof Instruction.HasTag
        || op.operator() instanceof Instruction.Not;
  }

  /** Jumps if the test comes out as given, without making a boolean where that can be helped. */
  private void branch(Node test, boolean when, Label target) {
    int firstFreeSlot = nextSlot;
    if (test instanceof Constant constant) {
      if (Objects.equals(constant.value(), when)) {
        code.visitJumpInsn(GOTO, target);
      }
    } else if (test instanceof Op op && op.operator() instanceof Instruction.Not) {
      branch(op.operands().get(0), !when, target);
    } else if (test instanceof Op op && isTest(op)) {
      Instruction instruction = (Instruction) op.operator();
      operands(op.operands(), instruction.descriptor());
      markLine(op.line());
      instructions.branch(instruction, when, target);
    } else if (test instanceof Block block) {
      steps(block.steps());
      branch(block.result(), when, target);
    } else if (test instanceof If nested) {
      branchOnIf(nested, when, target);
    } else {
      emit(test, Use.PUSH);
      code.visitJumpInsn(when ? IFNE : IFEQ, target);
    }
    nextSlot = firstFreeSlot;
  }

  private void branchOnIf(If test, boolean when, Label target) {
    Label end = new Label();
    if (test.then() instanceof Constant then) {
      branch(test.test(), true, Objects.equals(then.value(), when) ? target : end);
      branch(test.otherwise(), when, target);
    } else if (test.otherwise() instanceof Constant otherwise) {
      branch(test.test(), false, Objects.equals(otherwise.value(), when) ? target : end);
      branch(test.then(), when, target);
    } else {
      Label otherwise = new Label();
      branch(test.test(), false, otherwise);
      branch(test.then(), when, target);
      code.visitJumpInsn(GOTO, end);
      code.visitLabel(otherwise);
      branch(test.otherwise(), when, target);
    }
    code.visitLabel(end);
  }

  /** The JVM switches on an {@code int}. Keys that do not fit one are compared first. */
  private void choice(Switch choice, Use use) {
    Local key = Local.of("key", Kind.LONG);
    steps(List.of(new Let(key, choice.key())));
    Label otherwise = new Label();
    Label end = new Label();
    List<Label> arms = Nodes.map(choice.arms(), arm -> new Label());
    TreeMap<Integer, Label> narrow = new TreeMap<>();
    for (int i = 0; i < arms.size(); i++) {
      for (long listed : choice.arms().get(i).keys()) {
        if (listed == (int) listed) {
          narrow.put((int) listed, arms.get(i));
        } else {
          branch(Integers.equal(new Read(key), Constant.ofLong(listed)), true, arms.get(i));
        }
      }
    }
    branch(Integers.fitsInt(new Read(key)), false, otherwise);
    emit(Integers.narrow(new Read(key)), Use.PUSH);
    code.visitLookupSwitchInsn(
        otherwise,
        narrow.keySet().stream().mapToInt(Integer::intValue).toArray(),
        narrow.values().toArray(new Label[0]));
    for (int i = 0; i < arms.size(); i++) {
      code.visitLabel(arms.get(i));
      Arm arm = choice.arms().get(i);
      arm(arm.body(), use, end);
    }
    code.visitLabel(otherwise);
    emit(choice.otherwise(), use);
    code.visitLabel(end);
  }

  private void repeat(Repeat loop) {
    Local index = loop.index();
    Local below = Local.of("below", index.kind);
    steps(
        List.of(
            new Let(index, loop.from()),
            new Let(below, loop.below()),
            new Let(loop.accumulator(), loop.start())));
    Label top = new Label();
    Label end = new Label();
    code.visitLabel(top);
    branch(Integers.less(new Read(index), new Read(below)), false, end);
    // Storing an accumulator back into its own slot would hide it from escape analysis.
    emit(loop.body(), loop.keepsAccumulator() ? Use.DISCARD : Use.PUSH);
    if (!loop.keepsAccumulator()) {
      assign(loop.accumulator());
    }
    if (index.kind == Kind.INT) {
      code.visitIincInsn(slot(index), 1);
    } else {
      load(index);
      code.visitInsn(LCONST_1);
      code.visitInsn(LADD);
      assign(index);
    }
    code.visitJumpInsn(GOTO, top);
    code.visitLabel(end);
    load(loop.accumulator());
  }

  /** All the arguments are computed before any parameter changes. */
  private void jump(Jump jump) {
    Target target = Objects.requireNonNull(targets.get(jump.function()));
    List<Node> changed = new ArrayList<>();
    List<Integer> destinations = new ArrayList<>();
    for (int i = 0; i < jump.arguments().size(); i++) {
      Node argument = jump.arguments().get(i);
      if (!(argument instanceof Read read && slot(read.local()) == target.slots().get(i))) {
        changed.add(argument);
        destinations.add(target.slots().get(i));
      }
    }
    for (Node argument : withoutLoops(changed)) {
      emit(argument, Use.PUSH);
    }
    for (int i = changed.size() - 1; i >= 0; i--) {
      code.visitVarInsn(changed.get(i).kind().opcode(ISTORE), destinations.get(i));
    }
    code.visitJumpInsn(GOTO, target.start());
  }

  private int allocate(Local local) {
    int slot = nextSlot;
    slots.put(local, slot);
    nextSlot += local.kind.slots();
    return slot;
  }

  private int slot(Local local) {
    return Objects.requireNonNull(slots.get(local), local.name);
  }

  private void load(Local local) {
    code.visitVarInsn(local.kind.opcode(ILOAD), slot(local));
  }

  private void store(Local local) {
    allocate(local);
    assign(local);
  }

  private void assign(Local local) {
    code.visitVarInsn(local.kind.opcode(ISTORE), slot(local));
  }

  /** A class file has 16 bits for a line. */
  private void markLine(int sourceLine) {
    if (sourceLine != line && sourceLine > 0 && sourceLine <= Character.MAX_VALUE) {
      line = sourceLine;
      Label here = new Label();
      code.visitLabel(here);
      code.visitLineNumber(line, here);
    }
  }
}
