package gtlc.backend;

import static gtlc.backend.Library.OBJECT;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.SIPUSH;

import gtlc.backend.Instruction.Access;
import gtlc.backend.Instruction.Check;
import gtlc.backend.Instruction.Compare;
import gtlc.backend.Instruction.Convert;
import gtlc.backend.Instruction.HasTag;
import gtlc.backend.Instruction.Invoke;
import gtlc.backend.Instruction.Probe;
import gtlc.runtime.value.Tags;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** The bytecode of constants, and of instructions whose operands are on the stack. */
final class InstructionEmitter {
  /** At three bytes a character, this fits a constant of a class file. */
  private static final int MAX_TEXT = 20_000;

  private final MethodVisitor code;

  InstructionEmitter(MethodVisitor code) {
    this.code = code;
  }

  void constant(@Nullable Object value) {
    if (value == null) {
      code.visitInsn(ACONST_NULL);
    } else if (value instanceof Boolean truth) {
      code.visitInsn(truth ? ICONST_1 : ICONST_0);
    } else if (value instanceof Integer number && number >= -1 && number <= 5) {
      code.visitInsn(ICONST_0 + number);
    } else if (value instanceof Integer number && number == number.shortValue()) {
      code.visitIntInsn(number == number.byteValue() ? BIPUSH : SIPUSH, number);
    } else if (value instanceof Long number && (number == 0 || number == 1)) {
      code.visitInsn(LCONST_0 + number.intValue());
    } else {
      code.visitLdcInsn(value);
    }
  }

  /** A string of any length. */
  void text(String text) {
    if (text.length() <= MAX_TEXT) {
      code.visitLdcInsn(text);
      return;
    }
    String builder = "java/lang/StringBuilder";
    code.visitTypeInsn(NEW, builder);
    code.visitInsn(DUP);
    code.visitMethodInsn(INVOKESPECIAL, builder, "<init>", "()V", false);
    for (int at = 0; at < text.length(); at += MAX_TEXT) {
      code.visitLdcInsn(text.substring(at, Math.min(text.length(), at + MAX_TEXT)));
      emit(new Invoke(false, builder, "append", "(Ljava/lang/String;)" + Library.type(builder)));
    }
    emit(new Invoke(false, builder, "toString", "()Ljava/lang/String;"));
  }

  /** Any instruction but a test, which is only ever {@linkplain #branch branched} on. */
  void emit(Instruction instruction) {
    if (instruction instanceof Instruction.Plain plain) {
      plain.opcodes().forEach(code::visitInsn);
    } else if (instruction instanceof Invoke invoke) {
      int opcode = invoke.isStatic() ? INVOKESTATIC : INVOKEVIRTUAL;
      code.visitMethodInsn(opcode, invoke.owner(), invoke.name(), invoke.method(), false);
    } else if (instruction instanceof Access access) {
      code.visitFieldInsn(access.opcode(), access.owner(), access.name(), access.type());
    } else if (instruction instanceof Convert convert) {
      box(convert.from());
      unbox(convert.to());
    } else if (instruction instanceof Instruction.Apply apply) {
      Signature signature = apply.protocol().signature;
      emit(new Invoke(false, signature.className(), "apply", signature.apply(apply.withDepth())));
    } else if (instruction instanceof Instruction.Text text) {
      text(text.value());
    } else if (instruction instanceof Instruction.NewArray array) {
      constant(array.length());
      code.visitTypeInsn(ANEWARRAY, Kind.REFERENCE.boxClass);
    } else {
      check((Check) instruction);
    }
  }

  /** Jumps if the test comes out as given. */
  void branch(Instruction test, boolean when, Label target) {
    int jump;
    if (test instanceof Compare compare) {
      if (compare.comparison() != NOP) {
        code.visitInsn(compare.comparison());
      }
      jump = compare.jump();
    } else {
      jump = hasTag((HasTag) test);
    }
    code.visitJumpInsn(when ? jump : opposite(jump), target);
  }

  /** Conditional jumps come in pairs of opposites. */
  private static int opposite(int jump) {
    return jump == IFNULL ? IFNONNULL : ((jump + 1) ^ 1) - 1;
  }

  /** Gives the jump that means yes. */
  private int hasTag(HasTag test) {
    if (test.className() != null) {
      code.visitTypeInsn(INSTANCEOF, test.className());
      return IFNE;
    } else if (test.tag() == Tags.UNIT) {
      return IFNULL;
    }
    emit(new Invoke(true, Library.RUNTIME + "value/Tags", "of", "(" + OBJECT + ")I"));
    constant(test.tag());
    return IF_ICMPEQ;
  }

  void box(Kind kind) {
    if (kind != Kind.REFERENCE) {
      String descriptor = "(" + kind.descriptor + ")" + Library.type(kind.boxClass);
      emit(new Invoke(true, kind.boxClass, "valueOf", descriptor));
    }
  }

  void unbox(Kind kind) {
    if (kind != Kind.REFERENCE) {
      code.visitTypeInsn(CHECKCAST, kind.boxClass);
      emit(new Invoke(false, kind.boxClass, kind.unboxMethod, "()" + kind.descriptor));
    }
  }

  private void check(Check check) {
    Label general = new Label();
    Label done = new Label();
    for (int i = 0; i < check.probes().size(); i++) {
      Probe probe = check.probes().get(i);
      code.visitInsn(DUP);
      for (Access field : probe.path()) {
        code.visitTypeInsn(CHECKCAST, field.owner());
        emit(field);
      }
      boolean last = i == check.probes().size() - 1;
      branch(probe.test(), last, last ? done : general);
    }
    code.visitLabel(general);
    emit(Library.CASTS_FIELD);
    constant(check.cast());
    String descriptor = "(" + OBJECT + Library.type(Library.CASTS) + "I)" + OBJECT;
    emit(new Invoke(true, Library.CASTS, "apply", descriptor));
    code.visitLabel(done);
  }
}
