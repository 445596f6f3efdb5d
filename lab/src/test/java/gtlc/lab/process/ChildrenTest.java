package gtlc.lab.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class ChildrenTest {
  /** Waits for a child that has a child, as a run under GNU time does. */
  static final class Parent {
    public static void main(String[] arguments) throws Exception {
      try (Children children = new Children(() -> {})) {
        Process child =
            children.start(Children.builder(List.of("sh", "-c", "sleep 600 & echo $!; wait")));
        System.out.println(child.inputReader(UTF_8).readLine());
        child.waitFor();
        children.yieldToShutdown();
        System.out.println("the child failed");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noProcessOutlivesASignal(boolean outright) throws Exception {
    Process parent =
        Children.builder(Jvm.helper(List.of(), Jvm.CLASS_PATH, Parent.class))
            .redirectErrorStream(true)
            .start();
    BufferedReader said = parent.inputReader(UTF_8);
    said.readLine();
    List<ProcessHandle> family = parent.descendants().toList();
    try {
      assertEquals(3, family.size(), "the keeper, the shell and its child");
      var unused = outright ? parent.toHandle().destroyForcibly() : parent.toHandle().destroy();
      assertEquals(List.of(), said.lines().toList());
      for (int i = 0; i < 1000 && family.stream().anyMatch(ChildrenTest::runs); i++) {
        Thread.sleep(20);
      }
      assertFalse(family.stream().anyMatch(ChildrenTest::runs));
    } finally {
      family.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** To Java a zombie is alive, and in a container there may be no one to reap it. */
  private static boolean runs(ProcessHandle process) {
    try {
      return !Files.readString(Path.of("/proc/" + process.pid() + "/stat")).contains(") Z ");
    } catch (IOException gone) {
      return false;
    }
  }
}
