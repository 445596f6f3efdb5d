package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.SIPUSH;

import gtlc.backend.abi.Kind;
import gtlc.backend.abi.Library;
import gtlc.backend.abi.Member;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** The code of one method, in pieces a little larger than an instruction. */
record Assembler(MethodVisitor code) {
  /** At three bytes a character, this fits a constant of a class file. */
  private static final int MAX_TEXT = 20_000;

  void plain(int opcode) {
    code.visitInsn(opcode);
  }

  void constant(@Nullable Object value) {
    if (value == null) {
      plain(ACONST_NULL);
    } else if (value instanceof Boolean truth) {
      plain(truth ? ICONST_1 : ICONST_0);
    } else if (value instanceof Integer number && number >= -1 && number <= 5) {
      plain(ICONST_0 + number);
    } else if (value instanceof Integer number && number == number.shortValue()) {
      code.visitIntInsn(number == number.byteValue() ? BIPUSH : SIPUSH, number);
    } else if (value instanceof Long number && (number == 0 || number == 1)) {
      plain(LCONST_0 + number.intValue());
    } else if (value instanceof String text && text.length() > MAX_TEXT) {
      longText(text);
    } else {
      code.visitLdcInsn(value);
    }
  }

  private void longText(String text) {
    String builder = "java/lang/StringBuilder";
    construct(builder);
    for (int at = 0; at < text.length(); at += MAX_TEXT) {
      code.visitLdcInsn(text.substring(at, Math.min(text.length(), at + MAX_TEXT)));
      virtual(new Member(builder, "append", "(" + Library.STRING + ")" + Library.type(builder)));
    }
    virtual(new Member(builder, "toString", "()" + Library.STRING));
  }

  /** Makes an object whose constructor takes nothing. */
  void construct(String className) {
    code.visitTypeInsn(NEW, className);
    plain(DUP);
    initialize(className, "()V");
  }

  void initialize(String className, String descriptor) {
    code.visitMethodInsn(INVOKESPECIAL, className, "<init>", descriptor, false);
  }

  void call(Member method) {
    code.visitMethodInsn(INVOKESTATIC, method.owner(), method.name(), method.descriptor(), false);
  }

  void virtual(Member method) {
    code.visitMethodInsn(INVOKEVIRTUAL, method.owner(), method.name(), method.descriptor(), false);
  }

  void field(int opcode, Member field) {
    code.visitFieldInsn(opcode, field.owner(), field.name(), field.descriptor());
  }

  void load(Kind kind, int slot) {
    code.visitVarInsn(kind.opcode(ILOAD), slot);
  }

  void store(Kind kind, int slot) {
    code.visitVarInsn(kind.opcode(ISTORE), slot);
  }

  void cast(String className) {
    code.visitTypeInsn(CHECKCAST, className);
  }

  /** Casts a reference to what a descriptor asks for, if that is more than an object. */
  void castTo(String descriptor) {
    if (descriptor.startsWith("[")) {
      cast(descriptor);
    } else if (descriptor.startsWith("L") && !descriptor.equals(Library.OBJECT)) {
      cast(descriptor.substring(1, descriptor.length() - 1));
    }
  }

  void box(Kind kind) {
    if (kind != Kind.REFERENCE) {
      String descriptor = "(" + kind.descriptor + ")" + Library.type(kind.boxClass);
      call(new Member(kind.boxClass, "valueOf", descriptor));
    }
  }

  void unbox(Kind kind) {
    if (kind != Kind.REFERENCE) {
      cast(kind.boxClass);
      virtual(new Member(kind.boxClass, kind.unboxMethod, "()" + kind.descriptor));
    }
  }

  /** Takes the jump that means yes, and jumps if the answer is as given. */
  void jump(int ifTrue, boolean when, Label target) {
    // Conditional jumps come in pairs of opposites.
    int ifFalse = ifTrue == IFNULL ? IFNONNULL : ((ifTrue + 1) ^ 1) - 1;
    code.visitJumpInsn(when ? ifTrue : ifFalse, target);
  }

  void jump(Label target) {
    code.visitJumpInsn(GOTO, target);
  }

  /**
   * Jumps to the label of the case that lists the number in a slot, or else to the last. The JVM
   * switches on an {@code int}, so keys that do not fit one are compared first.
   */
  void dispatch(int slot, List<List<Long>> cases, List<Label> labels) {
    Label otherwise = labels.get(cases.size());
    TreeMap<Integer, Label> narrow = new TreeMap<>();
    for (int i = 0; i < cases.size(); i++) {
      for (long key : cases.get(i)) {
        if (key == (int) key) {
          narrow.put((int) key, labels.get(i));
        } else {
          constant(key);
          compareWith(slot, true, labels.get(i));
        }
      }
    }
    load(Kind.LONG, slot);
    plain(L2I);
    plain(I2L);
    compareWith(slot, false, otherwise);
    load(Kind.LONG, slot);
    plain(L2I);
    int[] keys = new int[narrow.size()];
    int count = 0;
    for (int key : narrow.keySet()) {
      keys[count++] = key;
    }
    code.visitLookupSwitchInsn(otherwise, keys, narrow.values().toArray(new Label[0]));
  }

  private void compareWith(int slot, boolean whenEqual, Label target) {
    load(Kind.LONG, slot);
    plain(LCMP);
    jump(IFEQ, whenEqual, target);
  }

  void mark(Label label) {
    code.visitLabel(label);
  }
}
