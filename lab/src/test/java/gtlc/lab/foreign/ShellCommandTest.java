package gtlc.lab.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.source.Source;
import gtlc.lab.engine.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
class ShellCommandTest {
  private static final Duration LONG = Duration.ofMinutes(5);
  private static final Subject PROGRAM =
      Subject.of(Source.of("a; touch $(x) 'b'.gtlc", "1\n;; in: 7\n"));

  @TempDir Path start;

  private Execution run(String command, Duration timeout) throws IOException {
    try (ShellCommand shell = new ShellCommand(command, timeout, start)) {
      return shell.run(PROGRAM, 1000);
    }
  }

  @Test
  void getsTheFileAndTheInputInAFolderThatThenGoes() throws IOException {
    Execution execution =
        run("pwd; head -n 1 {} '{}' \"{}\" | grep -c '^1$'; cat; echo {casts} >&2; exit 3", LONG);
    List<String> lines = execution.output().lines().toList();
    assertEquals(List.of("3", "7"), lines.subList(1, 3));
    assertFalse(Files.exists(Path.of(lines.get(0)).getParent().getParent()));
    assertEquals("exit status 3\nmerged\n", execution.ending());
  }

  @Test
  void aRelativePathIsReadFromWhereGtlcStartedAndWrittenInTheFolder() throws IOException {
    start = Files.createDirectory(start.resolve("it's a $folder"));
    Files.writeString(start.resolve("say.sh"), "echo said");
    Files.writeString(start.resolve("out.txt"), "mine");
    assertEquals(
        "said\nsaid\nsaid\n",
        run("sh say.sh > out.txt; cat ./out.txt; sh './say.sh'; sh \"say.sh\"", LONG).output());
    assertEquals("mine", Files.readString(start.resolve("out.txt")));
  }

  @ParameterizedTest
  @CsvSource({"yes, FLOODED, 300000", "yes >&2, FLOODED, 300000", "sleep 600, OUT_OF_TIME, 50"})
  void isStoppedAtItsLimits(String command, Execution.End end, int millis) throws IOException {
    assertEquals(end, run(command, Duration.ofMillis(millis)).end());
  }

  /** The child holds a pipe open, so reading that to its end shows that the child has gone. */
  @ParameterizedTest
  @ValueSource(
      strings = {"cd /; sleep 600", "if command -v setsid >/dev/null; then setsid sleep 600; fi"})
  @Timeout(120)
  void leavesNoChild(String child) throws Exception {
    Path pipe = start.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    try {
      assertTrue(
          run("exec 4>\"$GTLC_START/pipe\"; (" + child + ") & sleep 0.05", LONG).succeeded());
      assertEquals(0, reader.waitFor());
    } finally {
      reader.destroyForcibly();
    }
  }
}
