package gtlc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.backend.Backend;
import gtlc.backend.Level;
import gtlc.castinsert.Programs;
import gtlc.frontend.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Note [Trimming the heap], as the JVM's own log shows it. */
class HeapTrimmingTest {
  private static final String GARBAGE =
      """
      (define last (box (vector 0 0)))
      (repeat (i 0 1000000) (n 0) (box-set! last (vector 300 i)) (+ n 1))
      """;
  private static final String HOARD =
      """
      (define all (box (ann () Dyn)))
      (repeat (i 0 1000000) (n 0) (box-set! all (tuple (vector 4 i) (unbox all))) (+ n 1))
      """;
  private static final Pattern TRIM = Pattern.compile("System.gc\\(\\)\\) .*\\((\\d+)M\\)");

  @TempDir Path directory;

  @Test
  void aProgramThatMakesGarbageGetsASmallHeap() throws Exception {
    List<Integer> sizes = megabytesAfterEachTrim(GARBAGE, "-XX:MinHeapSize=8m");
    assertFalse(sizes.isEmpty());
    assertTrue(sizes.get(0) < 128, sizes.toString());
  }

  @Test
  void aProgramThatKeepsWhatItAllocatesIsLeftAlone() throws Exception {
    assertEquals(List.of(), megabytesAfterEachTrim(HOARD, "-XX:MinHeapSize=8m"));
  }

  @Test
  void aSizeThatTheUserChoseIsTriedOnlyOnce() throws Exception {
    assertEquals(List.of(256), megabytesAfterEachTrim(GARBAGE, "-XX:MinHeapSize=256m"));
  }

  private List<Integer> megabytesAfterEachTrim(String program, String option) throws Exception {
    Source source = Source.of("p.gtlc", program);
    byte[] jar = Backend.compile(Programs.load(source).orElseThrow(), Level.OPTIMIZED).jar();
    Run run =
        Run.ofJar(
            Files.write(directory.resolve("p.jar"), jar),
            new byte[0],
            "-XX:+UseG1GC",
            "-XX:InitialHeapSize=256m",
            "-Xmx256m",
            "-Xmn64m",
            option,
            "-Xlog:gc:file=gc.log");
    assertEquals(new Run(0, "Int : 1000000\n", ""), run);
    return TRIM.matcher(Files.readString(directory.resolve("gc.log")))
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .toList();
  }
}
