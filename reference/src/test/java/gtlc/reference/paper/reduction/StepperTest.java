package gtlc.reference.paper.reduction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.term.CastProgram;
import gtlc.frontend.source.Source;
import gtlc.reference.Texts;
import gtlc.runtime.outcome.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class StepperTest {
  private static CastProgram load(String file, String text) {
    return Texts.program(Source.of(file, text));
  }

  private static String trace(String file, String text, long budget, int status) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Outcome outcome = Stepper.trace(load(file, text), InputStream.nullInputStream(), out, budget);
    assertEquals(status, outcome.exitStatus(), outcome.message());
    return out.toString(UTF_8);
  }

  @Test
  void showsEachRedexRuleAndFrame() {
    assertEquals(
        """
            0  (λ n : Int . n) · ⟦(λ x : ★ . x) · true⟨Bool!⟩⟧⟨Int?⟩
            ⟶  β  under ξ (□⟨Int?⟩), ξ (V · □)
            1  (λ n : Int . n) · ⟦true⟨Bool!⟩⟨Int?⟩⟧
            ⟶  collide  under ξ (V · □)
            2  ⟦(λ n : Int . n) · blame⟧
            ⟶  ξ-blame
            3  blame
        """,
        trace("t.cast", "(λ n : Int . n) · ((λ x : ★ . x) · true⟨Bool!⟩)⟨Int?⟩", 3, 1));
  }

  @Test
  void theBudgetCountsSteps() {
    assertTrue(trace("t.cast", "1⟨Int!⟩⟨Int?⟩", 1, 0).endsWith("    1  1\nInt : 1\n"));
    assertEquals("    0  ⟦1⟨Int!⟩⟨Int?⟩⟧\n", trace("t.cast", "1⟨Int!⟩⟨Int?⟩", 0, 5));
  }

  @Test
  void theProgramsOutputIsTheUnindentedLines() {
    String trace = trace("t.gtlc", "(define b (box 4)) (print-int (unbox b)) (%/ 1 0)", 100, 4);
    assertEquals(
        "4|Unit : ()", String.join("|", trace.lines().filter(l -> !l.startsWith(" ")).toList()));
    assertTrue(trace.contains("box1 ↦ 4"), trace);
  }

  @Test
  void aTermThatDoublesIsShownAbridged() {
    String doubling = "(define (f x) (f (tuple x x))) (f 1)";
    String trace = trace("t.gtlc", doubling, 100, 5);
    assertTrue(trace.contains("…") && trace.length() < 5_000_000);
  }

  @Test
  void aWideTermIsShownNearItsRedex() {
    String trace = trace("t.gtlc", "(tuple" + " (+ 1 2)".repeat(500) + ")", 10, 5);
    assertTrue(trace.contains("tuple(3, …, 3, 3, ⟦#+(1, 2)⟧, #+(1, 2), #+(1, 2), …)"), trace);
  }

  @Test
  void aTermMayGrowVeryDeep() {
    String sum = "(define (f [n : Int]) : Int (if (= n 0) 0 (+ 1 (f (- n 1))))) (f 50000)";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Stepper.run(load("t.gtlc", sum), InputStream.nullInputStream(), out, Long.MAX_VALUE);
    assertEquals("Int : 50000\n", out.toString(UTF_8));
  }

  @Test
  void aResultTooLongToPrintRunsOutOfBudget() {
    String huge = "(repeat (i 0 60) (t : Dyn 0) (tuple t t))";
    Outcome outcome =
        Stepper.run(
            load("t.gtlc", huge),
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            1000);
    assertEquals(new Outcome.Exhausted("t.gtlc", Outcome.Resource.STEPS), outcome);
  }
}
