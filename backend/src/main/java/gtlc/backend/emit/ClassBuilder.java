package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.V17;

import gtlc.backend.abi.Declared;
import gtlc.backend.abi.Kind;
import gtlc.backend.abi.Layout;
import gtlc.backend.abi.Library;
import gtlc.backend.abi.Member;
import gtlc.backend.ir.Lists;
import gtlc.runtime.launch.DeepThread;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/** One class file under construction, with the members that several sorts of class share. */
final class ClassBuilder {
  final String name;
  private final String superName;
  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String one, String other) {
          // Where paths join, code has cast each reference to the one type that it relies on.
          return Kind.REFERENCE.boxClass;
        }
      };

  ClassBuilder(String name, String superName, int access) {
    this.name = name;
    this.superName = superName;
    // ASM would refuse some methods with very many variables and branches. Their size is bounded.
    writer.setComputeLimits(Integer.MAX_VALUE, Long.MAX_VALUE);
    writer.visit(V17, access | ACC_SUPER, name, null, superName, null);
  }

  static ClassBuilder plain(String name) {
    return new ClassBuilder(name, Kind.REFERENCE.boxClass, ACC_PUBLIC | ACC_FINAL);
  }

  void source(String file) {
    writer.visitSource(file, null);
  }

  void field(int access, Member field) {
    writer.visitField(access, field.name(), field.descriptor(), null, null).visitEnd();
  }

  MethodVisitor declare(int access, Member method, boolean branches) {
    DeepThread.poll();
    // Only code that branches needs frames, which take long to compute.
    writer.setFlags(branches ? ClassWriter.COMPUTE_FRAMES : ClassWriter.COMPUTE_MAXS);
    return writer.visitMethod(access, method.name(), method.descriptor(), null, null);
  }

  /** A method whose body does not branch, and leaves the result on the stack. */
  void method(int access, String methodName, String descriptor, Consumer<Assembler> body) {
    method(declare(access, new Member(name, methodName, descriptor), false), descriptor, body);
  }

  static void method(MethodVisitor code, String descriptor, Consumer<Assembler> body) {
    code.visitCode();
    body.accept(new Assembler(code));
    code.visitInsn(org.objectweb.asm.Type.getReturnType(descriptor).getOpcode(IRETURN));
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  /** The fields, and a constructor that sets them. */
  void constructor(Layout layout, int fieldAccess) {
    List<Kind> fields = Lists.map(layout.fields(), Declared::kind);
    method(
        0,
        "<init>",
        Declared.method(layout.fields(), "V"),
        out -> {
          out.load(Kind.REFERENCE, 0);
          out.initialize(superName, "()V");
          for (int i = 0, slot = 1; i < fields.size(); slot += fields.get(i++).slots()) {
            field(fieldAccess, layout.field(i));
            out.load(Kind.REFERENCE, 0);
            out.load(fields.get(i), slot);
            out.field(PUTFIELD, layout.field(i));
          }
        });
  }

  /** The constructor, and a static method that calls it: once, if there are no fields. */
  void factory(Layout layout, int fieldAccess) {
    constructor(layout, fieldAccess);
    List<Kind> fields = Lists.map(layout.fields(), Declared::kind);
    Consumer<Assembler> create =
        out -> {
          out.code().visitTypeInsn(NEW, name);
          out.plain(DUP);
          for (int i = 0, slot = 0; i < fields.size(); slot += fields.get(i++).slots()) {
            out.load(fields.get(i), slot);
          }
          out.initialize(name, Declared.method(layout.fields(), "V"));
        };
    Member factory = layout.factory();
    if (fields.isEmpty()) {
      Member instance = new Member(name, "INSTANCE", Library.type(name));
      constant(instance, create);
      method(
          ACC_STATIC, factory.name(), factory.descriptor(), out -> out.field(GETSTATIC, instance));
    } else {
      method(ACC_STATIC, factory.name(), factory.descriptor(), create);
    }
  }

  /** The one static final field of this class, and the initialiser that computes it. */
  void constant(Member field, Consumer<Assembler> value) {
    field(ACC_STATIC | ACC_PUBLIC | ACC_FINAL, field);
    method(ACC_STATIC, "<clinit>", "()V", value.andThen(out -> out.field(PUTSTATIC, field)));
  }

  void tag(int tag) {
    method(ACC_PUBLIC | ACC_FINAL, "tag", "()I", out -> out.constant(tag));
  }

  byte[] toBytes() {
    writer.visitEnd();
    return writer.toByteArray();
  }
}
