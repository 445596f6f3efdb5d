package gtlc.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarningsTest {
  private static final String TEXT = "(lambda (x : Int) x) (read-float)";

  private final List<Diagnostic> heard = new ArrayList<>();
  private final SourceFile file = SourceFile.of("w.gtlc", TEXT).onWarning(heard::add);

  private List<String> codes() {
    return heard.stream().map(Diagnostic::code).toList();
  }

  @Test
  void aProgramWithAWarningIsAccepted() {
    assertEquals(List.of(), Gtlc.check(file));
    assertEquals(List.of("misread-annotation"), codes());
    assertEquals(heard, Gtlc.warnings(SourceFile.of("w.gtlc", TEXT)));
  }

  @Test
  void aRunEndsAsItWouldWithoutItsWarnings() {
    InputStream input = new ByteArrayInputStream("3,14".getBytes(UTF_8));
    assertEquals(
        new Result.Finished(),
        Gtlc.run(file, Optimization.FULL, input, OutputStream.nullOutputStream()));
    assertEquals(List.of("misread-annotation", "unread-input"), codes());
    assertEquals("read-float read only `3` of the input `3,14`", heard.get(1).message());
  }

  @Test
  void aJarWarnsOfItsInput(@TempDir Path directory) throws IOException, InterruptedException {
    Path jar =
        Files.write(
            directory.resolve("w.jar"),
            ((Compilation.Jar) Gtlc.compile(file, Optimization.FULL)).bytes());
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                jar.toString())
            .start();
    // The input stays open, so the warning must not wait for more of it.
    try (OutputStream input = java.getOutputStream()) {
      input.write("3,14".getBytes(UTF_8));
      input.flush();
      assertTrue(java.waitFor(1, TimeUnit.MINUTES));
      assertEquals(0, java.exitValue());
      String errors = new String(java.getErrorStream().readAllBytes(), UTF_8);
      assertTrue(
          errors.contains("w.gtlc: warning: read-float read only `3` of the input `3,14`\n"),
          errors);
    } finally {
      java.destroyForcibly();
    }
  }
}
