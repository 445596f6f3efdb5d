package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.GETSTATIC;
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

import gtlc.backend.abi.Kind;
import gtlc.backend.abi.Library;
import gtlc.backend.abi.Member;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Scalar;

/** The code of one use of a primitive. */
record PrimitiveEmitter(Assembler out, Represented.Compute use, Operands operands) {
  Left emit() {
    return switch (use.primitive()) {
      case ADD -> plain(LADD);
      case SUBTRACT -> plain(LSUB);
      case MULTIPLY -> plain(LMUL);
      case DIVIDE, QUOTIENT -> canFail() ? library("divide") : plain(LDIV);
      case REMAINDER -> canFail() ? library("remainder") : plain(LREM);
      case SHIFT_RIGHT -> plain(L2I, LSHR);
      case SHIFT_LEFT -> plain(L2I, LSHL);
      case BINARY_AND -> plain(LAND);
      case BINARY_OR -> plain(LOR);
      case BINARY_XOR -> plain(LXOR);
      case BINARY_NOT -> plain(ICONST_M1, I2L, LXOR);
      case NOT -> test(IFEQ);
      case LESS -> test(IFLT, LCMP);
      case LESS_OR_EQUAL -> test(IFLE, LCMP);
      case EQUAL -> test(IFEQ, LCMP);
      case GREATER -> test(IFGT, LCMP);
      case GREATER_OR_EQUAL -> test(IFGE, LCMP);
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
      case FL_LESS -> test(IFLT, DCMPG);
      case FL_LESS_OR_EQUAL -> test(IFLE, DCMPG);
      case FL_EQUAL -> test(IFEQ, DCMPL);
      case FL_GREATER -> test(IFGT, DCMPL);
      case FL_GREATER_OR_EQUAL -> test(IFGE, DCMPL);
      case FL_QUOTIENT -> plain(DDIV, D2L);
      case IS_INT, IS_FLOAT, IS_BOOL, IS_CHAR, IS_UNIT, IS_FUNCTION, IS_TUPLE, IS_BOX, IS_VECTOR ->
          throw new IllegalStateException("a type test is lowered to a test of a class");
      case FLOAT_TO_INT -> plain(D2L);
      case INT_TO_FLOAT -> plain(L2D);
      case CHAR_TO_INT -> plain(I2L);
      case INT_TO_CHAR -> library("toChar");
      case READ_INT -> console("readInt");
      case READ_FLOAT -> console("readFloat");
      case READ_BOOL -> console("readBool");
      case READ_CHAR -> console("readChar");
      case PRINT_INT -> console("printInt");
      case PRINT_BOOL -> console("printBool");
      case PRINT_FLOAT -> console("printFloat");
      case DISPLAY_CHAR -> console("displayChar");
      case PRINT_CHAR -> console("printChar");
      case TIMER_START -> console("timerStart");
      case TIMER_STOP -> console("timerStop");
      case TIMER_REPORT -> console("timerReport");
    };
  }

  private boolean canFail() {
    return use.site() != Represented.Compute.CANNOT_FAIL;
  }

  private Left plain(int... opcodes) {
    operands.pushAll();
    for (int opcode : opcodes) {
      out.plain(opcode);
    }
    return Left.VALUE;
  }

  private Left test(int ifTrue, int... comparison) {
    plain(comparison);
    return Left.test(ifTrue);
  }

  private Left math(String name) {
    out.call(prepare("java/lang/Math", name, ""));
    return Left.VALUE;
  }

  private Left library(String name) {
    out.call(prepare(Library.PRIMITIVES, name, ""));
    return Left.VALUE;
  }

  private Left console(String name) {
    out.field(GETSTATIC, Library.CONSOLE_FIELD);
    if (canFail()) {
      out.call(prepare(Library.LOCATED_CONSOLE, name, Library.type(Library.CONSOLE)));
    } else {
      out.virtual(prepare(Library.CONSOLE, name, ""));
    }
    return use.result() == Scalar.UNIT ? Left.NOTHING : Left.VALUE;
  }

  /** Pushes the operands and any site, for a method that has the primitive's own type. */
  private Member prepare(String owner, String name, String before) {
    operands.pushAll();
    StringBuilder descriptor = new StringBuilder("(").append(before);
    Kind.of(use.parameters()).forEach(kind -> descriptor.append(kind.descriptor));
    if (canFail()) {
      out.constant(use.site());
      descriptor.append('I');
    }
    String result = use.result() == Scalar.UNIT ? "V" : Kind.of(use.result()).descriptor;
    return new Member(owner, name, descriptor.append(')').append(result).toString());
  }
}
