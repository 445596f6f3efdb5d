package gtlc.api;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GtlcTest {
  private static Result run(boolean compiled, String text, String input, OutputStream output) {
    SourceFile file = SourceFile.of("p.gtlc", text);
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    return compiled
        ? Gtlc.run(file, Optimization.FULL, in, output)
        : Gtlc.interpret(file, in, output);
  }

  private static Result run(boolean compiled, String text) {
    return run(compiled, text, "", OutputStream.nullOutputStream());
  }

  @Test
  void diagnosticsAreValues() {
    SourceFile file = SourceFile.of("p.gtlc", "(+ 1 total)\n(not 2)".getBytes(UTF_16));
    List<Diagnostic> diagnostics = Gtlc.check(file);
    assertEquals(2, diagnostics.size());
    assertEquals("unbound-name", diagnostics.get(0).code());
    assertEquals(
        new Diagnostic.Range(new Position("p.gtlc", 1, 6), new Position("p.gtlc", 1, 11)),
        diagnostics.get(0).range());
    assertEquals(new Rejected(diagnostics), Gtlc.compile(file, Optimization.FULL));
    assertEquals(List.of(), Gtlc.check(SourceFile.of("p.gtlc", "1")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void outcomesAreValues(boolean compiled) {
    assertInstanceOf(Rejected.class, run(compiled, "("));
    Result.Blamed blamed =
        assertInstanceOf(Result.Blamed.class, run(compiled, "((ann not Dyn \"out\") 1)"));
    assertEquals(
        new Result.Blamed(
            new Position("p.gtlc", 1, 2),
            true,
            "out",
            new Result.Mismatch("Bool", "Int", "1"),
            blamed.text()),
        blamed);
    Result.Failed failed = assertInstanceOf(Result.Failed.class, run(compiled, " (%/ 1 0)"));
    assertEquals(new Position("p.gtlc", 1, 2), failed.position());
    assertEquals("division by zero", failed.cause());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDeepResultPrints(boolean compiled) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    run(compiled, "(repeat (i 0 200000) (a : Dyn ()) (tuple a 1))", "", output);
    String nest = "(tuple ".repeat(200_000) + "()" + " 1)".repeat(200_000);
    assertEquals("Dynamic : " + nest + "\n", output.toString(UTF_8));
  }

  @Test
  void theStepBudgetGivesInconclusive() {
    SourceFile endless = SourceFile.of("p.gtlc", "(define (f) (f)) (f)");
    Result result =
        Gtlc.interpret(endless, InputStream.nullInputStream(), OutputStream.nullOutputStream(), 99);
    assertEquals(5, assertInstanceOf(Result.Inconclusive.class, result).exitStatus());
  }

  @Test
  void aJarDoesNotDependOnWhereItsSourceIs(@TempDir Path directory) throws Exception {
    String text = "(+ 1 (ann #t Dyn))";
    SourceFile saved = SourceFile.read(Files.writeString(directory.resolve("p.gtlc"), text));
    assertArrayEquals(jar(SourceFile.of("p.gtlc", text)), jar(saved));
  }

  @Test
  void aJarCarriesTheLicenceOfTheRuntime(@TempDir Path directory) throws Exception {
    Path file = Files.write(directory.resolve("p.jar"), jar(SourceFile.of("p.gtlc", "1")));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertArrayEquals(
          Files.readAllBytes(Path.of("../LICENSE")),
          zip.getInputStream(zip.getEntry("META-INF/gtlc-runtime/LICENSE")).readAllBytes());
    }
  }

  private static byte[] jar(SourceFile file) {
    return assertInstanceOf(Compilation.Jar.class, Gtlc.compile(file, Optimization.FULL)).bytes();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void threadsDoNotShareState(boolean compiled) throws Exception {
    String text = "(define n (box (read-int))) (repeat (i 0 9999) (s 0) (+ s (unbox n)))";
    List<Callable<String>> tasks = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      String input = Integer.toString(i);
      tasks.add(
          () -> {
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            assertEquals(new Result.Finished(), run(compiled, text, input, output));
            return output.toString(UTF_8);
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    List<Future<String>> outputs = threads.invokeAll(tasks);
    threads.shutdown();
    for (int i = 0; i < 8; i++) {
      assertEquals("Int : " + 9999 * i + "\n", outputs.get(i).get());
    }
  }
}
