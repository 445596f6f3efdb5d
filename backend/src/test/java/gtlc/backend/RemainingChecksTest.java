package gtlc.backend;

import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.backend.ir.Level;
import gtlc.backend.ir.PassRunner;
import org.junit.jupiter.api.Test;

class RemainingChecksTest {
  private static String explain(String text) {
    return new Pipeline(Level.OPTIMIZED, new PassRunner(true, null))
        .explainChecks(Forms.load(text));
  }

  @Test
  void aRemainingCheckIsExplained() {
    String report =
        explain(
            """
            (define cell (box (ann 1 Dyn)))
            (box-set! cell #t)
            (+ (unbox cell) (ann 2 Dyn))
            """);
    assertTrue(report.startsWith("test.gtlc:3:4: check for Int\n"), report);
    assertTrue(report.contains("reached by Int from test.gtlc:1:19\n"), report);
    assertTrue(report.contains("reached by Bool from test.gtlc:2:16\n"), report);
    assertTrue(report.contains("1 check remains."), report);
  }

  @Test
  void aCheckInsideAWrapperIsExplained() {
    String report = explain("(define v (ann (vector 1 0) (Vect Dyn)))\n(vector-set! v 0 #t)");
    assertTrue(report.startsWith("test.gtlc:1:11: check for Int, on what the context"), report);
    assertTrue(report.contains("reached by Bool from test.gtlc:2:18\n"), report);
  }

  @Test
  void saysSoWhenNoCheckRemains() {
    assertTrue(explain("((lambda (x) (+ x 1)) 2)").startsWith("No check"));
  }

  /** See Note [Crowded pools]. */
  @Test
  void aPlaceThatVeryManyWidthsReachStillChecksEach() {
    String fill =
        Forms.each(40, i -> "(vector-set! v " + i + " (tuple " + "1.5 ".repeat(i) + i + "))");
    String text =
        ("(define v (vector 40 (ann () Dyn))) (begin " + fill + ")\n")
            + "(tuple-proj (vector-ref v 30) 30) (ann (vector-ref v 1) (Tuple Float Int))\n"
            + "(tuple-proj (vector-ref v 20) 21)";
    String output = Forms.output(text, "");
    assertTrue(
        output.startsWith(
            "Unit : ()\nDynamic : 30\nTuple : (tuple 1.500000000 1)\n"
                + "test.gtlc:42:13: blame: expected a tuple with more than 21 fields"),
        output);
    assertTrue(explain(text).contains("reached by (Tuple " + "Dyn ".repeat(39) + "Dyn)"));
  }
}
