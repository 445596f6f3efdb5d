package gtlc.backend;

import static gtlc.backend.Forms.each;
import static gtlc.backend.Forms.linesStarting;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.backend.ir.Level;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Functions that are too large for one method. */
class SplitTest {
  private static String counter(String name, int steps) {
    String body = each(steps, i -> "(box-set! b (+ (unbox b) x))");
    return "(define (%s [b : (Ref Int)] [x : Int]) : Int %s (unbox b))\n".formatted(name, body)
        + "(tuple (%s (box 0) (read-int)) (%s (box 1) 1))\n".formatted(name, name);
  }

  private static long parts(String name, String form) {
    return linesStarting("function " + name + "$part", form).size();
  }

  @Test
  void onlyTheLargeFunctionIsSplit() {
    String text = counter("large", 1000) + counter("medium", 100);
    String form = Forms.after("split", text);
    assertTrue(parts("large", form) >= 3, form);
    assertEquals(0, parts("medium", form));
    assertEquals("Tuple : (tuple 2000 1001)\nTuple : (tuple 300 101)\n", Forms.output(text, "2 3"));
  }

  /** Each call passes 30 captured variables, which the first estimate cannot know of. */
  @Test
  void aMethodThatComesOutHugeDoesNotShrinkTheOthers() {
    String huge =
        ("(define (huge [k : Int]) (let (" + each(30, i -> "[x" + i + " (* k " + i + ")]") + ")")
            + ("(letrec ([f (lambda () (begin " + each(30, i -> "(print-int x" + i + ")") + "))])")
            + (each(400, i -> "(f)") + "))) (huge (read-int)) (huge 1)");
    String medium = counter("medium", 180);
    assertEquals(0, parts("medium", Forms.after("split", medium)));
    String form = Forms.after("split", huge + medium);
    assertTrue(parts("huge", form) >= 2, form);
    assertEquals(0, parts("medium", form));
  }

  @Test
  void aLargeLoopBecomesAFunctionAndStillTakesNoStack() {
    String text =
        "(let ([b (box 0)]) (repeat (i 0 (read-int)) (u ()) (if (< i 0) (begin "
            + each(1000, i -> "(box-set! b (+ (unbox b) i))")
            + ") ())) (unbox b))";
    assertEquals(1, linesStarting("function repeat(", Forms.after("split", text)).size());
    assertEquals("Int : 0\n", Forms.output(text, "100000000"));
  }

  @Test
  void aLongRunOfChecksStillWaitsOnATailCall() {
    String casts = "(ann (ann ".repeat(40) + "(down (- n 1))" + " Int) Dyn)".repeat(40);
    String text =
        "(define (down n) (if (= n 0) (ann (if (read-bool) (ann 7 Dyn) (ann #t Dyn)) Dyn) "
            + casts
            + ")) (down (read-int))";
    String form = Forms.after("tail-calls", text, Level.O0);
    assertEquals(1, form.lines().filter(line -> line.contains("= int-add depth")).count(), form);
  }

  @Test
  void aFrameHoldsOnlyWhatItsClosureReads() {
    String text =
        ("(tuple (lambda () (let (" + each(33, i -> "[x" + i + " (box (read-int))]") + ")")
            + ("(tuple (lambda () (tuple " + each(33, i -> "x" + i) + "))")
            + "(lambda () (tuple x3 x7))))))";
    List<String> sizes =
        Forms.after("close", text)
            .lines()
            .filter(line -> line.contains("= new-array"))
            .map(line -> line.substring(line.lastIndexOf(' ') + 1))
            .toList();
    assertEquals(List.of("33", "2"), sizes);
  }
}
