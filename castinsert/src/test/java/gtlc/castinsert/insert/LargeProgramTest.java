package gtlc.castinsert.insert;

import static gtlc.castinsert.insert.Fixtures.read;
import static gtlc.castinsert.insert.Fixtures.rejection;
import static gtlc.castinsert.insert.Fixtures.translate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.CastProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeProgramTest {
  private static final int DEEP = 10_000;

  private static void assertReadsBackWithin(int characters, String surface) {
    CastProgram program = translate(surface);
    String text = CastPrinter.print(program);
    assertTrue(text.length() <= characters, text.length() + " characters");
    assertEquals(program.statements().size(), read(text).statements().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(Tuple P P)", "(P -> P)", "(Ref (Tuple P P))"})
  void aTypeThatDoublesStaysSmall(String step) {
    StringBuilder surface = new StringBuilder("(define-type T0 Int)");
    for (int i = 1; i <= 40; i++) {
      surface.append("(define-type T" + i + " " + step.replace("P", "T" + (i - 1)) + ")");
    }
    assertReadsBackWithin(200_000, surface + "(lambda ([x : T40]) (ann (ann x Dyn) T40))");
  }

  @Test
  void anInferredTypeThatDoublesStaysSmall() {
    assertReadsBackWithin(
        100_000, "(define x 1)" + "(define x (tuple x x))".repeat(40) + "(: x Dyn)");
  }

  @Test
  void deepTermsPrintInLinearSpace() {
    assertReadsBackWithin(
        300 * DEEP,
        "(define (f x) x)" + "(let ([x (f (+ 1 ".repeat(DEEP) + "1" + "))]) x)".repeat(DEEP));
  }

  @Test
  void deepTypesPrintInLinearSpace() {
    String type = "(".repeat(DEEP) + "Int" + " -> Int)".repeat(DEEP);
    assertReadsBackWithin(300 * DEEP, "(lambda ([f : " + type + "]) (ann f Dyn))");
  }

  @Test
  void wideTypesReadBack() {
    String type = "(" + "Int ".repeat(1_000) + "-> Int)";
    assertReadsBackWithin(100_000, "(lambda (f) (ann f " + type + "))");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "\\x:*.", "[0]"})
  void pastTheNestingLimitThereIsADiagnostic(String opener) {
    assertEquals("limit", rejection("1 " + opener.repeat(500_000)).code());
  }
}
