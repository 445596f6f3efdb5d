package gtlc.backend;

import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LXOR;

import gtlc.backend.Instruction.Compare;
import gtlc.backend.Instruction.Invoke;
import gtlc.backend.Instruction.Plain;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Op;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Primitive;
import gtlc.runtime.value.Tags;
import java.util.List;

/** The code for one use of a primitive, or for printing a result. */
final class PrimitiveLowering {
  private static final String PRIMITIVES = Library.RUNTIME + "ops/Primitives";
  private static final String CONSOLE_TYPE = Library.type(Library.CONSOLE);

  private final Primitive primitive;
  private final Span span;
  private final List<Node> operands;
  private final SiteTable sites;

  PrimitiveLowering(Operation.Compute compute, List<Node> operands, SiteTable sites) {
    this.primitive = compute.primitive();
    this.span = compute.span();
    this.operands = operands;
    this.sites = sites;
  }

  Node lower() {
    return switch (primitive) {
      case ADD -> plain(LADD);
      case SUBTRACT -> plain(LSUB);
      case MULTIPLY -> plain(LMUL);
      case DIVIDE, QUOTIENT -> hasNonZeroDivisor() ? plain(LDIV) : located("divide");
      case REMAINDER -> hasNonZeroDivisor() ? plain(LREM) : located("remainder");
      case SHIFT_RIGHT -> plain(L2I, LSHR);
      case SHIFT_LEFT -> plain(L2I, LSHL);
      case BINARY_AND -> plain(LAND);
      case BINARY_OR -> plain(LOR);
      case BINARY_XOR -> plain(LXOR);
      case BINARY_NOT -> plain(ICONST_M1, I2L, LXOR);
      case NOT -> op(new Instruction.Not());
      case LESS -> op(new Compare(Kind.LONG, LCMP, IFLT));
      case LESS_OR_EQUAL -> op(new Compare(Kind.LONG, LCMP, IFLE));
      case EQUAL -> op(new Compare(Kind.LONG, LCMP, IFEQ));
      case GREATER -> op(new Compare(Kind.LONG, LCMP, IFGT));
      case GREATER_OR_EQUAL -> op(new Compare(Kind.LONG, LCMP, IFGE));
      case FL_ADD -> plain(DADD);
      case FL_SUBTRACT -> plain(DSUB);
      case FL_MULTIPLY -> plain(DMUL);
      case FL_DIVIDE -> plain(DDIV);
      case FL_MODULO -> plain(DREM);
      case FL_NEGATE -> plain(DNEG);
      case FL_EXPT -> library("power");
      case FL_MIN -> library("min");
      case FL_MAX -> library("max");
      case FL_ROUND -> library("round");
      case FL_TRUNCATE -> library("truncate");
      case FL_ABS -> math("abs");
      case FL_FLOOR -> math("floor");
      case FL_CEILING -> math("ceil");
      case FL_SQRT -> math("sqrt");
      case FL_EXP -> math("exp");
      case FL_LOG -> math("log");
      case FL_SIN -> math("sin");
      case FL_COS -> math("cos");
      case FL_TAN -> math("tan");
      case FL_ASIN -> math("asin");
      case FL_ACOS -> math("acos");
      case FL_ATAN -> math("atan");
      // Of the two comparisons, each takes the one that makes NaN false.
      case FL_LESS -> op(new Compare(Kind.DOUBLE, DCMPG, IFLT));
      case FL_LESS_OR_EQUAL -> op(new Compare(Kind.DOUBLE, DCMPG, IFLE));
      case FL_EQUAL -> op(new Compare(Kind.DOUBLE, DCMPL, IFEQ));
      case FL_GREATER -> op(new Compare(Kind.DOUBLE, DCMPL, IFGT));
      case FL_GREATER_OR_EQUAL -> op(new Compare(Kind.DOUBLE, DCMPL, IFGE));
      case FL_QUOTIENT -> plain(DDIV, D2L);
      case FLOAT_TO_INT -> plain(D2L);
      case INT_TO_FLOAT -> plain(L2D);
      case CHAR_TO_INT -> plain(I2L);
      case INT_TO_CHAR -> located("toChar");
      case READ_INT -> locatedConsole("readInt");
      case READ_FLOAT -> locatedConsole("readFloat");
      case READ_BOOL -> locatedConsole("readBool");
      case READ_CHAR -> locatedConsole("readChar");
      case PRINT_INT -> console("printInt");
      case PRINT_BOOL -> console("printBool");
      case PRINT_FLOAT -> locatedConsole("printFloat");
      case DISPLAY_CHAR -> console("displayChar");
      case PRINT_CHAR -> console("printChar");
      case TIMER_START -> console("timerStart");
      case TIMER_STOP -> console("timerStop");
      case TIMER_REPORT -> locatedConsole("timerReport");
    };
  }

  /** Prints a result whose static type has this tag. */
  static Node print(int tag, Node value) {
    Node console = Op.of(Library.CONSOLE_FIELD);
    if (tag == Tags.BOX || tag == Tags.VECTOR || Tags.isFunction(tag)) {
      String name = tag == Tags.BOX ? "GReference" : tag == Tags.VECTOR ? "GVector" : "Function";
      Node line = Op.of(new Instruction.Text(name + " : ?\n"));
      return Node.Block.of(
          List.of(new Node.Let(null, value)),
          Library.call(Library.CONSOLE, "print", "(Ljava/lang/String;)V", console, line));
    }
    String name = tag == TypeTags.ANY ? "Dynamic" : Tags.isTuple(tag) ? "Tuple" : Tags.name(tag);
    return Library.callStatic(
        Library.RUNTIME + "value/Printer",
        "printResult",
        "(" + Library.OBJECT + CONSOLE_TYPE + "Ljava/lang/String;)V",
        Library.boxed(value),
        console,
        Op.of(new Instruction.Text(name + " : ")));
  }

  private boolean hasNonZeroDivisor() {
    return operands.get(1) instanceof Constant constant
        && constant.value() instanceof Long divisor
        && divisor != 0;
  }

  private Node op(Instruction instruction) {
    return new Op(instruction, operands, span.line());
  }

  private Node plain(Integer... opcodes) {
    return op(new Plain(descriptor("", ""), opcodes));
  }

  private Node math(String name) {
    return op(new Invoke(true, "java/lang/Math", name, descriptor("", "")));
  }

  private Node library(String name) {
    return op(new Invoke(true, PRIMITIVES, name, descriptor("", "")));
  }

  private Node located(String name) {
    Invoke invoke = new Invoke(true, PRIMITIVES, name, descriptor("", "I"));
    return new Op(invoke, withSite(operands), span.line());
  }

  private Node console(String name) {
    Invoke invoke = new Invoke(false, Library.CONSOLE, name, descriptor("", ""));
    return new Op(invoke, withConsole(), span.line());
  }

  private Node locatedConsole(String name) {
    String owner = Library.RUNTIME + "ops/LocatedConsole";
    Invoke invoke = new Invoke(true, owner, name, descriptor(CONSOLE_TYPE, "I"));
    return new Op(invoke, withSite(withConsole()), span.line());
  }

  private List<Node> withConsole() {
    return Nodes.concat(List.of(Op.of(Library.CONSOLE_FIELD)), operands);
  }

  private List<Node> withSite(List<Node> arguments) {
    return Nodes.concat(arguments, List.of(sites.error(span)));
  }

  /** The primitive's own type, between some parameters of ours. */
  private String descriptor(String before, String after) {
    int result = TypeTags.of(primitive.result());
    return ("(" + before + Kind.letters(Nodes.map(operands, Node::kind)) + after + ")")
        + (result == Tags.UNIT ? "V" : Kind.ofTag(result).descriptor);
  }
}
