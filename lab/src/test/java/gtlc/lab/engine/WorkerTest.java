package gtlc.lab.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.Source;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WorkerTest {
  private static final Job JOB =
      new Job(
          Subject.of(Source.of("t.gtlc", "(time (read-int))\n;; in: 7")),
          List.of(Engine.values()),
          1000,
          false);

  @Test
  void aProcessThatDiesIsAFindingAndIsReplaced() {
    Set<ProcessHandle> others = ProcessHandle.current().children().collect(Collectors.toSet());
    try (Worker worker = Worker.forSmallPrograms()) {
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
}
