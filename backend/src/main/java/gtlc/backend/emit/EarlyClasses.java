package gtlc.backend.emit;

import gtlc.backend.abi.Names;
import gtlc.backend.calls.CallGraph;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.Method;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Collects the classes that a program loads before it starts.
 *
 * <p>Note [Returning from a deep recursion]. HotSpot compiles a recursive function on the way down,
 * before the code after its recursive call has ever run. If that code names a class that is not
 * loaded yet, it becomes a trap, and every frame springs it on the way up. That costs seconds for a
 * list of a million elements. So what recursive functions and their callees name is loaded first.
 */
final class EarlyClasses {
  /** Each one delays the start. */
  private static final int MOST = 100;

  private final Set<Symbol> watched = new HashSet<>();
  private final Set<String> mentioned = new LinkedHashSet<>();

  EarlyClasses(List<Method> methods) {
    CallGraph graph = CallGraph.ofAllCalls(methods);
    for (Method method : methods) {
      if (graph.isOnCycle(method.symbol())) {
        watched.add(method.symbol());
        watched.addAll(graph.calledMethods(method.symbol()));
      }
    }
  }

  /** Passes on the code of a method, and notes its classes if they are needed early. */
  MethodVisitor watching(Symbol method, MethodVisitor code) {
    return watched.contains(method) ? new Recorder(code) : code;
  }

  /** By binary name. A global's holder has to wait for its value, so it is left out. */
  List<String> names(Collection<Names.Static> globals) {
    for (Names.Static global : globals) {
      if (global.hasHolder()) {
        mentioned.remove(global.read().owner());
      }
    }
    return mentioned.stream().limit(MOST).map(name -> name.replace('/', '.')).toList();
  }

  private final class Recorder extends MethodVisitor {
    Recorder(MethodVisitor code) {
      super(Opcodes.ASM9, code);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      mentioned.add(type);
      super.visitTypeInsn(opcode, type);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      mentioned.add(owner);
      super.visitFieldInsn(opcode, owner, name, descriptor);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      mentioned.add(owner);
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }
  }
}
