package gtlc.lab.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.V17;

import gtlc.frontend.source.Source;
import gtlc.lab.process.Jvm;
import gtlc.lab.process.StartFailure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

class WorkerTest {
  private static final Job JOB =
      new Job(
          Subject.of(Source.of("t.gtlc", "(time (read-int))\n;; in: 7")),
          List.of(Engine.values()),
          1000,
          false);

  @Test
  void aProcessThatDiesIsAFindingAndIsReplaced() {
    try (Worker worker = Worker.forSmallPrograms()) {
      Set<ProcessHandle> others = ProcessHandle.current().children().collect(Collectors.toSet());
      Trial first = worker.run(JOB);
      assertEquals(Engine.values().length, first.runs().size());
      assertTrue(first.dissent().isEmpty());
      assertEquals("time (sec): ?\nInt : 7\n", first.reference().output());
      ProcessHandle child =
          ProcessHandle.current().children().filter(p -> !others.contains(p)).findAny().get();
      child.destroyForcibly();
      child.onExit().join();
      assertEquals(Run.Ending.CRASH, worker.run(JOB).dissent().orElseThrow().ending());
      assertEquals(first.runs(), worker.run(JOB).runs());
    }
  }

  @Test
  void compiledCodeThatHangsIsAFindingAndTheNextJobRuns(@TempDir Path planted) throws IOException {
    Path runtime = Files.createDirectories(planted.resolve("gtlc/runtime/ops"));
    Files.write(runtime.resolve("Primitives.class"), endlessDivision());
    String classPath = planted + File.pathSeparator + System.getProperty("java.class.path");
    Subject dividing = Subject.of(Source.of("t.gtlc", "(%/ 14 (read-int))\n;; in: 7"));
    try (Worker worker = new Worker(classPath)) {
      Trial trial = worker.run(new Job(dividing, List.of(Engine.O0), 1000, false, Care.IMPATIENT));
      assertEquals("Int : 2\n", trial.reference().output());
      Run dissent = trial.dissent().orElseThrow();
      assertEquals(Engine.O0, dissent.engine());
      assertEquals(Run.Ending.HANG, dissent.ending());
      assertTrue(worker.run(JOB).dissent().isEmpty());
    }
  }

  @Test
  void aProcessThatDoesNotStartIsQuoted() {
    try (Worker worker = new Worker(Jvm.CLASS_PATH, "-Xms64m", "-Xmx32m")) {
      String message = assertThrows(StartFailure.class, () -> worker.run(JOB)).getMessage();
      assertTrue(message.contains("larger value than the maximum heap size"), message);
    }
  }

  @Test
  void aProcessThatDiesInARunIsQuoted() {
    Subject large = Subject.of(Source.of("t.gtlc", "(vector 100000000 0)"));
    try (Worker worker = new Worker(Jvm.CLASS_PATH, "-Xmx32m", "-XX:+ExitOnOutOfMemoryError")) {
      String message = worker.run(new Job(large, List.of(), 1000, false)).runs().get(0).message();
      assertTrue(message.contains("exit status 3: Terminating due to"), message);
    }
  }

  private static byte[] endlessDivision() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(V17, ACC_PUBLIC, "gtlc/runtime/ops/Primitives", null, "java/lang/Object", null);
    MethodVisitor code =
        writer.visitMethod(ACC_PUBLIC | ACC_STATIC, "divide", "(JJI)J", null, null);
    Label again = new Label();
    code.visitLabel(again);
    code.visitJumpInsn(GOTO, again);
    code.visitMaxs(0, 0);
    return writer.toByteArray();
  }
}
