package gtlc.backend;

import static gtlc.backend.Forms.each;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import gtlc.backend.ir.Level;
import gtlc.backend.ir.PassRunner;
import gtlc.castinsert.term.CastProgram;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Four times the program is at most five times the work, which is counted in bytes allocated. */
class LinearWorkTest {
  private static final int SIZE = 500;

  private static Arguments shape(String name, IntFunction<String> text) {
    return arguments(name, text);
  }

  /** Stream types A, B and C, each with a Dyn at its first step alone, and a stream. */
  private static String unevenCycles(int n) {
    return (cycle("A", n) + cycle("B", n + 1) + cycle("C", 2 * n + 1))
        + "(define (from x) (tuple x (lambda () (from #t))))";
  }

  private static String cycle(String name, int length) {
    return ("(define-type " + name + " (Tuple Dyn (-> " + "(Tuple Int (-> ".repeat(length - 1))
        + (name + "))".repeat(length) + ")");
  }

  static List<Arguments> shapes() {
    return List.of(
        shape(
            "one wide type cast on every line",
            n ->
                ("(define-type W (Tuple " + "Int ".repeat(n) + "))")
                    + ("(define d (box (ann (tuple " + "#t ".repeat(n) + ") Dyn)))")
                    + each(n, i -> "(tuple-proj (ann (unbox d) W) " + i + ")")),
        shape(
            "a recursive type written afresh on a list that is unrolled",
            n ->
                "(define t0 (ann () Dyn))"
                    + each(
                        n,
                        i ->
                            "(define t%d (ann (tuple 1 t%d) Dyn)) (tuple-proj (ann t%d (Rec L (Tuple Int L))) 0)"
                                .formatted(i + 1, i, i + 1))),
        shape(
            "a stream cast between cycles of coprime lengths",
            n ->
                ("(define-type A " + "(Tuple Int (-> ".repeat(n) + "A" + "))".repeat(n) + ")")
                    + ("(define-type B " + "(Tuple Dyn (-> ".repeat(n + 1) + "B")
                    + ("))".repeat(n + 1) + ")")
                    + "(define (from x) (tuple x (lambda () (from #t))))"
                    + "(ann (ann (from 1) B) A)"),
        shape(
            "the same, where neither cycle repeats within itself",
            n -> unevenCycles(n) + "(ann (ann (from 1) B) A)"),
        shape(
            "conditionals whose arms are three such cycles",
            n ->
                unevenCycles(n)
                    + "(if (read-bool) (ann (from 1) C)"
                    + " (if (read-bool) (ann (from 1) A) (ann (from 1) B)))"),
        shape(
            "a deep type cast to each of its tails",
            n ->
                "(define-type T0 Dyn)"
                    + each(n, i -> "(define-type T%d (Tuple Int T%d))".formatted(i + 1, i))
                    + ("(define (f [x : T" + n + "]) " + each(n, i -> "(ann x T" + i + ")") + ")")
                    + "(f (ann (read-bool) Dyn))"),
        shape(
            "nested lambdas that capture from every level",
            n ->
                ("(tuple " + each(n, i -> "(lambda ([x" + i + " : Int])"))
                    + ("(tuple " + each(n, i -> "x" + i) + ")" + ")".repeat(n + 1))),
        shape(
            "a curried function that is applied to constants",
            n ->
                ("(define f " + each(n, i -> "(lambda ([x" + i + " : Int])"))
                    + ("(tuple " + each(n, i -> "x" + i) + ")" + ")".repeat(n + 1))
                    + ("(".repeat(n) + "f" + each(n, i -> " " + i + ")"))),
        shape(
            "helpers that each call the last twice",
            n ->
                "(define (f0 x) x)"
                    + each(n, i -> "(define (f%d x) (f%d (f%d x)))".formatted(i + 1, i, i))
                    + "(f%d 1) (f%d #t)".formatted(n, n)),
        shape(
            "arms that each need another variable",
            n ->
                ("(let ([k (read-int)]) (let ("
                        + each(n, i -> "[v" + i + " (vector k 0)]")
                        + ") (cond ")
                    + each(n, i -> "[(= k %d) (vector-ref v%d 0)]".formatted(i, i))
                    + "[else 0])))"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("shapes")
  void growsLinearly(String name, IntFunction<String> text) throws InterruptedException {
    long small = work(text.apply(SIZE));
    long large = work(text.apply(4 * SIZE));
    assertTrue(
        small > 0 && large > small && large <= 5 * small, small + " bytes, and then " + large);
  }

  private static long work(String text) throws InterruptedException {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = {0};
    Runnable compile =
        () -> {
          long before = threads.getCurrentThreadAllocatedBytes();
          CastProgram program = Forms.load(text);
          new Pipeline(Level.OPTIMIZED, new PassRunner(false, null)).compile(program);
          bytes[0] = threads.getCurrentThreadAllocatedBytes() - before;
        };
    Thread deep = new Thread(null, compile, "deep", 1L << 28);
    deep.start();
    deep.join();
    return bytes[0];
  }
}
