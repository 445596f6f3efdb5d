package gtlc.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.backend.ir.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each program in {@code passes/PASS/} prints, after that pass, as the {@code .ir} file beside it.
 * To write such a file, run {@code gtlc show ir --after PASS} and read what it prints.
 */
class PassesTest {
  private static final Path EXAMPLES = Path.of("src/test/resources/passes");

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      return files.filter(file -> file.toString().endsWith(".gtlc")).sorted().toList();
    }
  }

  private static String pass(Path example) {
    return example.getParent().getFileName().toString();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void printsAsExpected(Path example) throws IOException {
    String text = Files.readString(example);
    Level level = example.toString().endsWith(".O0.gtlc") ? Level.O0 : Level.OPTIMIZED;
    String expected = Files.readString(Path.of(example.toString().replaceFirst("gtlc$", "ir")));
    assertEquals(expected, Forms.after(pass(example), text, level));
    int position = Pipeline.passNames().indexOf(pass(example));
    if (position > 0 && level == Level.OPTIMIZED) {
      String before = Forms.after(Pipeline.passNames().get(position - 1), text, level);
      assertNotEquals(before, expected, "the pass has nothing to do here");
    }
  }

  /** Only a program too long to read has anything to split, so that pass has a class of its own. */
  @Test
  void everyPassHasAnExample() throws IOException {
    List<String> missing = new ArrayList<>(Pipeline.passNames());
    missing.removeAll(examples().stream().map(PassesTest::pass).toList());
    assertEquals(List.of("split"), missing);
  }

  @ParameterizedTest
  @CsvSource({"3, 2, 0", "2, 100, 0", "3, 100, 1"})
  void aCallStaysVirtualIfSeveralLargeLambdasArrive(int lambdas, int steps, int virtualCalls) {
    String lambda = "(lambda ([x : Int]) " + "(print-int x)".repeat(steps) + " x)";
    String text =
        ("(define all (vector 3 " + lambda + "))")
            + Forms.each(lambdas - 1, i -> "(vector-set! all " + i + " " + lambda + ")")
            + "((vector-ref all (read-int)) 1)";
    String form = Forms.after("dispatch", text);
    assertEquals(virtualCalls, form.lines().filter(line -> line.contains("apply ")).count(), form);
  }

  @Test
  void aTailCallThatCannotCycleIsPlain() {
    String text =
        """
        (define next (box (lambda ([n : Int]) : Int n)))
        (box-set! next (lambda ([n : Int]) : Int (+ 1 ((unbox next) n))))
        (lambda ([k : Int]) ((unbox next) k))
        ((unbox next) 1)
        """;
    assertEquals(Forms.after("polls", text), Forms.after("tail-calls", text));
    assertTrue(Forms.after("tail-calls", text).contains(" = as-closure "));
  }
}
