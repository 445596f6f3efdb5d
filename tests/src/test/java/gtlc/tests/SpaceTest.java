package gtlc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.backend.ir.Level;
import gtlc.castinsert.term.Strategy;
import gtlc.driver.Driver;
import gtlc.frontend.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Jars run in a small heap what has little live data. The turns of the tail calls are so many that
 * a frame for each would not fit the stack either.
 */
class SpaceTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "self-tail-call, 100000000, Int : 200000000",
    "tail-calls-through-casts, 100000000, Dynamic : #t",
    "tail-calls-through-closures, 100000000, Int : 7",
    "tail-calls-through-many-closures, 100000000, Int : 7",
    "tail-calls-through-wrappers, 50000000, Int : 3",
    "function-cast-back-and-forth, 50000000, Int : 5",
    "vector-cast-back-and-forth, 50000000, Int : 50000000",
    "stream-cast-back-and-forth, 5000000, Int : 5000000",
    "deep-recursion, 10000000, Int : 50000005000000"
  })
  void castsAndTailCallsTakeNoSpace(String name, String turns, String lastLine) throws Exception {
    assertFitsASmallHeap("space/" + name, turns, lastLine);
  }

  @ParameterizedTest
  @CsvSource({
    "tail-call-frees-its-caller, 100000, Int : 0",
    "top-level-temporaries, 3000000, Int : 60",
    "waiting-caller-frees-its-argument, 30000000, Int : 1",
    "stream-head-as-argument, 5000000, Int : 0",
    "stream-head-at-top-level, 5000000, Int : 5000001",
    "running-closure-frees-its-captures, 10000000, Dynamic : 2",
    "wrapper-frees-its-argument, 10000000, Int : 0",
    "suspended-call-frees-its-arguments, 10000000, Int : 1",
    "loop-frees-its-start, 10000000, Int : 10000000",
    "branch-not-taken, 10000000, Int : 1",
    "wide-closure-has-its-own-frame, 10000000, Dynamic : 20000002",
    "box-outlives-its-tuple, 10000000, Int : 1",
    "scratch-vector-in-a-recursion, 20000, Int : 20001",
    "many-top-level-vectors, 380000, Dynamic : 91",
    "top-level-vectors-in-functions, 3000000, Dynamic : 12"
  })
  void deadDataIsGarbage(String name, String size, String lastLine) throws Exception {
    assertFitsASmallHeap("liveness/" + name, size, lastLine);
  }

  @ParameterizedTest
  @CsvSource({"MONOTONIC", "TRANSIENT", "ERASED"})
  void noOtherStrategyKeepsItsCasts(Strategy strategy) throws Exception {
    assertEquals(0, backAndForth(strategy, "50000000").status());
  }

  @Test
  void lambdasStack() throws Exception {
    assertEquals(new Run(0, "Int : 1\nInt : 5\n", ""), backAndForth(Strategy.LAMBDA, "1000"));
    Run full = backAndForth(Strategy.LAMBDA, "50000000");
    assertEquals(4, full.status());
    assertTrue(full.errors().contains("out of memory"), full.errors());
  }

  private Run backAndForth(Strategy strategy, String turns) throws Exception {
    Case example = Case.at(Case.CASES.resolve("space/function-cast-back-and-forth.gtlc"));
    byte[] bytes = Driver.jar(example.sources(), strategy, Level.O0).orElseThrow();
    Path jar = Files.write(directory.resolve(strategy + ".jar"), bytes);
    return Run.ofJar(jar, turns.getBytes(UTF_8), "-Xmx64m", "-XX:+UseSerialGC");
  }

  private void assertFitsASmallHeap(String name, String turns, String lastLine) throws Exception {
    Case example = Case.at(Case.CASES.resolve(name + ".gtlc"));
    Source source = Source.of(example.name(), example.text());
    for (Level level : Level.values()) {
      byte[] bytes = Driver.jar(source, level).orElseThrow();
      Path jar = Files.write(directory.resolve(level + ".jar"), bytes);
      Run run = Run.ofJar(jar, turns.getBytes(UTF_8), "-Xmx64m");
      assertEquals("", run.errors(), level.name());
      List<String> lines = run.output().lines().toList();
      assertEquals(lastLine, lines.get(lines.size() - 1), level.name());
    }
  }
}
