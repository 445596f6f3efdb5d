package gtlc.backend;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.V17;

import gtlc.backend.Instruction.Access;
import java.util.List;
import java.util.function.BiConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** One class file under construction, with the members that several sorts of class share. */
final class ClassBuilder {
  final String name;
  private final String superName;
  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String one, String other) {
          // Code casts each reference where it uses it.
          return Kind.REFERENCE.boxClass;
        }
      };

  /** The size in bytes of the longest method that came from the intermediate form. */
  private int longestMethod;

  ClassBuilder(String name, String superName, int access) {
    this.name = name;
    this.superName = superName;
    writer.visit(V17, access | ACC_SUPER, name, null, superName, null);
  }

  void source(String file) {
    writer.visitSource(file, null);
  }

  void field(int access, String fieldName, String descriptor) {
    writer.visitField(access, fieldName, descriptor, null, null).visitEnd();
  }

  void staticField(int access, Access field) {
    field(ACC_STATIC | access, field.name(), field.type());
  }

  void abstractMethod(String methodName, String descriptor) {
    writer.visitMethod(ACC_PUBLIC | ACC_ABSTRACT, methodName, descriptor, null, null).visitEnd();
  }

  /** A method whose body leaves the result on the stack. */
  void method(
      int access,
      String methodName,
      String descriptor,
      BiConsumer<MethodVisitor, InstructionEmitter> body) {
    MethodVisitor code = writer.visitMethod(access, methodName, descriptor, null, null);
    code.visitCode();
    body.accept(code, new InstructionEmitter(code));
    code.visitInsn(Type.getReturnType(descriptor).getOpcode(IRETURN));
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  void method(Method method, String methodName, Names names, EarlyClasses early) {
    int access = method.symbol().protocol == null ? ACC_STATIC : ACC_PUBLIC;
    MethodVisitor code = writer.visitMethod(access, methodName, method.descriptor(), null, null);
    longestMethod =
        Math.max(
            longestMethod,
            MethodEmitter.emit(method, name, early.watching(method.symbol(), code), names));
  }

  /** The fields, and a constructor that sets them. */
  void constructor(List<Kind> fields, int fieldAccess) {
    for (int i = 0; i < fields.size(); i++) {
      field(fieldAccess, Layout.fieldName(i), fields.get(i).descriptor);
    }
    method(
        0,
        "<init>",
        constructorDescriptor(fields),
        (code, instructions) -> {
          code.visitVarInsn(ALOAD, 0);
          code.visitMethodInsn(INVOKESPECIAL, superName, "<init>", "()V", false);
          int slot = 1;
          for (int i = 0; i < fields.size(); i++) {
            code.visitVarInsn(ALOAD, 0);
            code.visitVarInsn(fields.get(i).opcode(ILOAD), slot);
            code.visitFieldInsn(PUTFIELD, name, Layout.fieldName(i), fields.get(i).descriptor);
            slot += fields.get(i).slots();
          }
        });
  }

  /**
   * The constructor, and a static method {@code of} that calls it: once, if there are no fields.
   */
  void factory(List<Kind> fields, int fieldAccess) {
    constructor(fields, fieldAccess);
    BiConsumer<MethodVisitor, InstructionEmitter> create =
        (code, instructions) -> {
          code.visitTypeInsn(NEW, name);
          code.visitInsn(DUP);
          int slot = 0;
          for (Kind field : fields) {
            code.visitVarInsn(field.opcode(ILOAD), slot);
            slot += field.slots();
          }
          code.visitMethodInsn(INVOKESPECIAL, name, "<init>", constructorDescriptor(fields), false);
        };
    String descriptor = Kind.methodDescriptor(fields, Kind.REFERENCE);
    if (fields.isEmpty()) {
      Access instance = new Access(GETSTATIC, name, "INSTANCE", Library.OBJECT);
      constant(instance, create);
      method(ACC_STATIC, "of", descriptor, (code, instructions) -> instructions.emit(instance));
    } else {
      method(ACC_STATIC, "of", descriptor, create);
    }
  }

  /** The one static final field of this class, and the initialiser that computes it. */
  void constant(Access field, BiConsumer<MethodVisitor, InstructionEmitter> value) {
    staticField(ACC_PUBLIC | ACC_FINAL, field);
    method(
        ACC_STATIC,
        "<clinit>",
        "()V",
        (code, instructions) -> {
          value.accept(code, instructions);
          code.visitFieldInsn(PUTSTATIC, name, field.name(), field.type());
        });
  }

  void tag(int tag) {
    method(
        ACC_PUBLIC | ACC_FINAL, "tag", "()I", (code, instructions) -> instructions.constant(tag));
  }

  private static String constructorDescriptor(List<Kind> fields) {
    return "(" + String.join("", Nodes.map(fields, kind -> kind.descriptor)) + ")V";
  }

  int longestMethod() {
    return longestMethod;
  }

  byte[] toBytes() {
    writer.visitEnd();
    return writer.toByteArray();
  }
}
