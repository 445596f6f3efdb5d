package gtlc.backend;

import static gtlc.backend.Forms.linesStarting;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.term.CastProgram;
import gtlc.frontend.source.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What only the class files show. Each test names all the lines of its kind that it expects. */
class EmissionTest {
  private static String code(String text) {
    return Forms.classes(Forms.load(text)).disassemble();
  }

  /** The instructions of the method whose name and descriptor are these. */
  private static List<String> method(String header, String code) {
    int start = code.indexOf("static " + header + "\n");
    assertTrue(start >= 0, code);
    return code.substring(start, code.indexOf("MAXSTACK", start))
        .lines()
        .skip(1)
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.matches("L\\d+"))
        .toList();
  }

  @Test
  void aMethodHasItsNameAndItsLinesAndNoTemporaries() {
    String code =
        code(
            """
            (define (mean-of [a : Int] [b : Int]) : Int
              (%/ (+ (* a a) (* b b))
                  b))
            (mean-of (read-int) (mean-of 1 (read-int)))
            """);
    assertEquals(
        List.of(
            "LINENUMBER 1 L0",
            "LLOAD 0",
            "LLOAD 0",
            "LINENUMBER 2 L1",
            "LMUL",
            "LLOAD 2",
            "LLOAD 2",
            "LMUL",
            "LADD",
            "LLOAD 2",
            "ICONST_0",
            "INVOKESTATIC gtlc/runtime/ops/Primitives.divide (JJI)J",
            "LRETURN"),
        method("mean-of(JJ)J", code));
    assertEquals(List.of("// compiled from: test.gtlc"), linesStarting("// compiled from", code));
  }

  @Test
  void aFunctionGoesInAClassThatNamesItsOwnFile() {
    String twice = "(define (f [n : Int]) : Int (if (= n 0) 0 (+ 1 (f (- n 1))))) (f (read-int))";
    CastProgram library = Forms.load(twice);
    String code =
        Forms.classes(new CastProgram(Source.of("main.gtlc", ""), library.statements()))
            .disassemble();
    assertEquals(
        List.of("// compiled from: main.gtlc", "// compiled from: test.gtlc"),
        linesStarting("// compiled from", code));
  }

  @Test
  void aFieldHasTheOneClassThatReachesIt() {
    String text =
        """
        (define (upto n) : Dyn (if (= n 0) (ann () Dyn) (ann (tuple n (upto (- n 1))) Dyn)))
        (define (mixed n) : Dyn (if (= n 0) (ann 0 Dyn) (ann (tuple 1.0 (mixed (- n 1))) Dyn)))
        (upto (read-int))
        (mixed (read-int))
        """;
    assertEquals(
        List.of("final Lprogram/Tuple_JL$1; field1", "final Ljava/lang/Object; field1"),
        linesStarting("final L", code(text)));
  }

  @Test
  void whatARecursionNeedsOnItsWayBackIsLoadedFirst() {
    String recursion =
        "(define (upto n) : Dyn (if (= n 0) (ann () Dyn) (ann (tuple n (upto (- n 1))) Dyn)))";
    String straight = "(tuple 1.0 (read-int))";
    assertEquals(
        List.of("LDC \"program.Tuple_JL$1\""),
        linesStarting("LDC \"program.Tuple", code(recursion + "(upto (read-int))" + straight)));
  }
}
