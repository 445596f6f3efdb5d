package gtlc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gtlc.backend.Level;
import gtlc.driver.Driver;
import gtlc.frontend.source.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Jars run long chains of casts and tail calls in a small heap. The turns are so many that a frame
 * for each would not fit the stack either.
 */
class SpaceTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "self-tail-call, 100000000, Int : 200000000",
    "tail-calls-through-casts, 100000000, Dynamic : #t",
    "tail-calls-through-closures, 100000000, Int : 7",
    "tail-calls-through-wrappers, 50000000, Int : 3",
    "function-cast-back-and-forth, 50000000, Int : 5",
    "vector-cast-back-and-forth, 50000000, Int : 50000000",
    "stream-cast-back-and-forth, 5000000, Int : 5000000",
    "deep-recursion, 10000000, Int : 50000005000000"
  })
  void fitsASmallHeap(String name, String turns, String lastLine) throws Exception {
    Case example = Case.at(Case.CASES.resolve("space/" + name + ".gtlc"));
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
