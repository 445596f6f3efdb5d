package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import gtlc.backend.abi.Library;
import gtlc.runtime.launch.DeepThread;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Adds the polls of Note [Interrupts] to a finished class: on entry to each method, and before each
 * jump back. Polls on cycles alone would not do, as 60 functions that each call the next twice
 * never end either. A poll leaves the operands and the frames as they were.
 */
public final class InterruptPolls extends MethodVisitor {
  private final Set<Label> passed = new HashSet<>();

  private InterruptPolls(MethodVisitor code) {
    super(ASM9, code);
  }

  public static byte[] insert(byte[] classFile) {
    ClassReader reader = new ClassReader(classFile);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            DeepThread.poll();
            MethodVisitor code = super.visitMethod(access, name, descriptor, signature, thrown);
            return Library.isProgramCode(name) ? new InterruptPolls(code) : code;
          }
        },
        0);
    return writer.toByteArray();
  }

  @Override
  public void visitCode() {
    super.visitCode();
    poll();
  }

  @Override
  public void visitLabel(Label label) {
    passed.add(label);
    super.visitLabel(label);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    pollIfBack(target);
    super.visitJumpInsn(opcode, target);
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... cases) {
    pollIfBack(otherwise, cases);
    super.visitTableSwitchInsn(min, max, otherwise, cases);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] cases) {
    pollIfBack(otherwise, cases);
    super.visitLookupSwitchInsn(otherwise, keys, cases);
  }

  private void pollIfBack(Label target, Label... others) {
    if (passed.contains(target) || Arrays.stream(others).anyMatch(passed::contains)) {
      poll();
    }
  }

  private void poll() {
    super.visitMethodInsn(INVOKESTATIC, Library.DEEP_THREAD, "poll", "()V", false);
  }
}
