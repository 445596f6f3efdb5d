package gtlc.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.insert.Programs;
import gtlc.castinsert.term.CastProgram;
import gtlc.frontend.source.Source;
import org.junit.jupiter.api.Test;

/** What the generated code looks like. The corpus checks what it does. */
class OptimizationTest {
  private static final String CHECK = "Casts.apply";
  private static final String BOXING = ".valueOf";
  private static final String TRAMPOLINE = "Trampoline";

  private static CastProgram load(String text) {
    return Programs.load(Source.of("test.gtlc", text)).orElseThrow();
  }

  private static String code(String text) {
    return Backend.compileChecked(load(text), Level.OPTIMIZED).disassemble();
  }

  /** The code of the first method whose name and descriptor start so. */
  private static String method(String code, String start) {
    int at = code.indexOf("static " + start);
    assertTrue(at >= 0, () -> "no " + start + " in\n" + code);
    return code.substring(at, code.indexOf("MAXSTACK", at));
  }

  private static void assertLacks(String code, String... parts) {
    for (String part : parts) {
      assertFalse(code.contains(part), () -> part + " is in\n" + code);
    }
  }

  @Test
  void untypedCodeGetsTypedSignatures() {
    String text =
        "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (fib (read-int))";
    assertLacks(method(code(text), "fib(J)J"), CHECK, BOXING);
    String unoptimized = Backend.compileChecked(load(text), Level.O0).disassemble();
    assertTrue(method(unoptimized, "fib(Ljava/lang/Object;)").contains(CHECK));
  }

  @Test
  void whatARecursionNeedsOnItsWayBackIsLoadedFirst() {
    String pair = "(define (pair a b) (tuple a b))";
    String loaded = "LDC \"program.Tuple_JL\"";
    String recursion = "(define (upto n) : Dyn (if (= n 0) (ann () Dyn) (pair n (upto (- n 1)))))";
    assertTrue(code(pair + recursion + "(upto (read-int))").contains(loaded));
    assertLacks(code(pair + "(pair (read-int) ())"), loaded);
  }

  @Test
  void storesAndTuplesInDynAreUnboxed() {
    String code =
        code(
            """
            (define v (ann (vector 3 (ann 0.5 Dyn)) Dyn))
            (define t (ann (tuple (ann 1 Dyn) (ann (box (ann #t Dyn)) Dyn)) Dyn))
            (if (unbox (tuple-proj t 1)) (print-float (vector-ref v (tuple-proj t 0)) 1) ())
            """);
    assertTrue(code.contains("Vectors.get ([DJI)D"), code);
    assertTrue(code.contains("Tuple_JL") && code.contains("Box_Z"), code);
    assertLacks(method(code, "program()"), CHECK, BOXING, "Guard");
  }

  @Test
  void aRecursiveTypeNeedsNoWrapper() {
    String code =
        code(
            """
            (define-type Stream (Tuple Int (-> Stream)))
            (define (from [n : Int]) : Stream (tuple n (lambda () (from (+ n 1)))))
            (define (nth s n) (if (= n 0) (tuple-proj s 0) (nth ((tuple-proj s 1)) (- n 1))))
            (nth (from 1) 5)
            """);
    assertLacks(code, CHECK, "Wrapper");
    assertLacks(method(code, "nth(Ljava/lang/Object;J)J"), BOXING);
  }

  @Test
  void aHelperHasOneCopyForEachTypeItIsUsedAt() {
    String code =
        code(
            """
            (define (twice f x) (f (f x)))
            (define (four f x) (twice f (twice f x)))
            (print-int (four (lambda (n) (+ n 1)) 0))
            (print-int (four (lambda (n) (* n 2)) 1))
            (print-float (four (lambda (x) (fl* x 2.0)) 1.0) 1)
            """);
    assertLacks(code, CHECK, BOXING);
    assertEquals(2, code.lines().filter(line -> line.contains("static twice")).count(), code);
  }

  @Test
  void aValueIsBoxedOnlyWhereItMeetsOthers() {
    String code =
        code(
            """
            (define cell (box (ann #t Dyn)))
            (define (square n) (* n n))
            (box-set! cell (square (read-int)))
            (+ 1 (unbox cell))
            """);
    assertLacks(method(code, "square(J)J"), CHECK, BOXING);
    assertTrue(method(code, "program()").contains(CHECK));
  }

  @Test
  void aTupleThatIsOnlyTakenApartIsNotMade() {
    String code =
        code(
            """
            (define (swap p) (tuple (tuple-proj p 1) (tuple-proj p 0)))
            (define (gap p) (- (tuple-proj p 0) (tuple-proj p 1)))
            (print-int (gap (swap (tuple (read-int) (read-int)))))
            """);
    assertLacks(method(code, "program()"), "Tuple_");
  }

  @Test
  void aFunctionThatCountsOverAVectorCountsInAnInt() {
    String code =
        code(
            """
            (define (fill v i n) (if (< i n) (begin (vector-set! v (+ n i) i) (fill v (+ i 1) n)) ()))
            (fill (vector 9 0) 0 (read-int))
            """);
    assertTrue(method(code, "fill(").contains("IINC"), code);
    assertTrue(method(code, "fill(").contains("IADD"), code);
  }

  @Test
  void anUntypedTupleIsPassedFieldByField() {
    String code = code("(define (gap p) (- (tuple-proj p 0) (tuple-proj p 1))) (gap (tuple 3 1))");
    assertLacks(method(code, "gap(JJ)J"), "Tuple_");
  }

  @Test
  void mutualTailCallsAreOneLoop() {
    String code =
        code(
            """
            (define (even? n) (if (= n 0) #t (odd? (- n 1))))
            (define (odd? n) (if (= n 0) #f (even? (- n 1))))
            (even? (read-int))
            """);
    assertLacks(method(code, "even?(J)Z"), "INVOKE");
    assertLacks(code, TRAMPOLINE);
  }

  @Test
  void onlyTailCallsThatCanCycleAreTrampolined() {
    String call = "(define (call [k : (Int -> Int)]) : Int (k 1)) ";
    assertLacks(code(call + "(call (lambda ([n : Int]) n))"), TRAMPOLINE);
    String cycle = "(define (again [n : Int]) : Int (if (= n 1) n (call again))) (call again)";
    assertTrue(code(call + cycle).contains(TRAMPOLINE));
  }

  @Test
  void methodsHaveSourceNamesAndLines() {
    String code = code("\n(define (half-of [n : Int]) : Int\n  (%/ 100 n))\n(half-of (read-int))");
    assertTrue(method(code, "half-of(J)J").contains("LINENUMBER 3"), code);
    assertTrue(code.contains("compiled from: test.gtlc"), code);
  }

  @Test
  void aRemainingCheckIsExplained() {
    String report =
        Backend.explainChecks(
            load(
                """
                (define cell (box (ann 1 Dyn)))
                (box-set! cell #t)
                (+ (unbox cell) (ann 2 Dyn))
                """));
    assertTrue(report.startsWith("test.gtlc:3:4: check for Int\n"), report);
    assertTrue(report.contains("reached by Int from test.gtlc:1:19\n"), report);
    assertTrue(report.contains("reached by Bool from test.gtlc:2:16\n"), report);
    assertTrue(report.contains("1 check remains."), report);
  }

  @Test
  void aCheckInsideAWrapperIsExplained() {
    String report =
        Backend.explainChecks(
            load("(define v (ann (vector 1 0) (Vect Dyn)))\n(vector-set! v 0 #t)"));
    assertTrue(report.startsWith("test.gtlc:1:11: check for Int, on what the context"), report);
    assertTrue(report.contains("reached by Bool from test.gtlc:2:18\n"), report);
  }

  @Test
  void saysSoWhenNoCheckRemains() {
    assertTrue(Backend.explainChecks(load("((lambda (x) (+ x 1)) 2)")).startsWith("No check"));
  }
}
