package gtlc.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import gtlc.frontend.source.Source;
import gtlc.runtime.outcome.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

/** What is particular to the interpreter. The meaning of each form is tested by the corpus. */
class InterpreterTest {
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();

  private Outcome run(String text, long budget) {
    output.reset();
    var program = Texts.program(Source.of("p.gtlc", text));
    return Interpreter.run(program, InputStream.nullInputStream(), output, budget);
  }

  private String printed(String text) {
    assertEquals(new Outcome.Finished(), run(text, Long.MAX_VALUE));
    return output.toString(UTF_8);
  }

  private Outcome.Mismatch mismatch(String text) {
    return assertInstanceOf(Outcome.Blame.class, run(text, Long.MAX_VALUE)).mismatch();
  }

  private static Outcome exhausted(Outcome.Resource resource) {
    return new Outcome.Exhausted("p.gtlc", resource);
  }

  @Test
  void theBudgetEndsAnEndlessLoopAndKeepsItsOutput() {
    Outcome outcome = run("1 ((lambda (x) (x x)) (lambda (x) (x x)))", 10_000);
    assertEquals(exhausted(Outcome.Resource.STEPS), outcome);
    assertEquals("Int : 1\n", output.toString(UTF_8));
  }

  @Test
  void theBudgetEndsAnExponentialResult() {
    Outcome outcome = run("(repeat (i 0 60) (t : Dyn 0) (tuple t t))", 100_000);
    assertEquals(exhausted(Outcome.Resource.STEPS), outcome);
  }

  @Test
  void recursionIsNotBoundedByJavasStack() {
    String sum = "(define (sum n) (if (= n 0) 0 (+ n (sum (- n 1))))) (sum 500000)";
    assertEquals("Dynamic : 125000250000\n", printed(sum));
  }

  @Test
  void endlessRecursionIsExhausted() {
    Outcome outcome = run("(define (f) (tuple-proj (f) 0)) (f)", Long.MAX_VALUE);
    assertEquals(4, assertInstanceOf(Outcome.Exhausted.class, outcome).exitStatus());
  }

  @Test
  void aVectorTooLongToAllocateIsExhausted() {
    assertEquals(exhausted(Outcome.Resource.HEAP), run("(vector 4294967297 0)", 100));
    assertEquals(exhausted(Outcome.Resource.HEAP), run("(vector 2147483647 0)", 100));
  }

  @Test
  void printsADeepResult() {
    int depth = 100_000;
    assertEquals(
        "Dynamic : " + "(tuple ".repeat(depth) + "0" + ")".repeat(depth) + "\n",
        printed("(repeat (i 0 " + depth + ") (t : Dyn 0) (tuple t))"));
  }

  @Test
  void passesThroughALongChainOfGuards() {
    String program =
        """
        (define b (repeat (i 0 50000) (b : (Ref Int) (box 1)) (ann b (Ref Dyn))))
        (begin (box-set! b 2) (unbox b))
        """;
    assertEquals("Int : 2\n", printed(program));
  }

  @Test
  void aMismatchNamesTheWholeCast() {
    assertEquals(
        new Outcome.Mismatch("Int", "Bool", "#t", "(Int -> Int)", "Dyn"),
        mismatch("((ann (lambda ([n : Int]) n) Dyn) #t)"));
    assertEquals(
        new Outcome.Mismatch("Int", "(Dyn -> Dyn)", "#<function>", "Dyn", "Int"),
        mismatch("(+ 1 (ann not Dyn))"));
    assertEquals(
        "a tuple with more than 2 fields",
        mismatch("(tuple-proj (ann (tuple 1 2) Dyn) 2)").expected());
  }

  @Test
  void aMismatchCutsALongValue() {
    assertEquals(
        "(tuple ".repeat(9).substring(0, 60) + "...",
        mismatch("(+ 1 (repeat (i 0 60) (t : Dyn 0) (tuple t t)))").value());
  }
}
