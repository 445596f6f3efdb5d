package gtlc.lab.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import gtlc.backend.ir.Level;
import gtlc.backend.load.CastProfile;
import gtlc.driver.Driver;
import gtlc.frontend.source.Source;
import gtlc.runtime.outcome.Outcome;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Each program states its own counts. A line that ends in {@code ; I P W C} has one position with
 * that many injections, projections, wrappers and calls through them. Other lines have none.
 */
class CountsTest {
  private static CastProfile profile(Level level, String text, long budget) {
    return Driver.castTerm(Source.of("p.gtlc", text))
        .orElseThrow()
        .at(level)
        .profile(InputStream.nullInputStream(), OutputStream.nullOutputStream(), budget);
  }

  private static void assertCounts(Level level, String text) {
    List<String> lines = text.lines().toList();
    assertEquals(
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains(";"))
            .mapToObj(i -> (i + 1) + ":" + lines.get(i).replaceFirst(".*;", ""))
            .collect(Collectors.joining("\n")),
        HotCast.hottestFirst(profile(level, text, Long.MAX_VALUE)).stream()
            .sorted(Comparator.comparingInt(HotCast::line))
            .map(
                cast ->
                    (cast.line() + ": " + cast.injections() + " " + cast.projections())
                        + (" " + cast.wrappers() + " " + cast.wrapperCalls()))
            .collect(Collectors.joining("\n")));
  }

  @Test
  void aCheckThatIsReachedNTimesShowsN() {
    String loop =
        """
        (define one (ann 1 Dyn))          ; 1 0 0 0
        (repeat (i 0 1000) (sum : Int 0)
          (+ sum one))                    ; 0 1000 0 0
        """;
    assertCounts(Level.O0, loop);
    assertCounts(Level.OPTIMIZED, loop.replaceAll(";.*", ""));
  }

  @Test
  void checksThatTheOptimiserKeeps() {
    assertCounts(
        Level.OPTIMIZED,
        """
        (define cells (vector 2 (ann 1 Dyn)))  ; 1 0 0 0
        (vector-set! cells 1 #t)               ; 1 0 0 0
        (repeat (i 0 50) (sum : Int 0)
          (+ sum (vector-ref cells 0)))        ; 0 50 0 0
        """);
  }

  @Test
  void resultCastsThatMergeUnderMutualTailCalls() {
    assertCounts(
        Level.O0,
        """
        (define (even [n : Int]) : Dyn
          (if (= n 0)
              (ann #t Dyn)                ; 1 0 0 0
              (ann (odd (- n 1)) Dyn)))   ; 50000 0 0 0
        (define (odd [n : Int]) : Bool
          (if (= n 0)
              #f
              (ann (even (- n 1)) Bool))) ; 0 50000 0 0
        (even 100000)
        """);
  }

  @Test
  void resultCastsThatMergeUnderSelfTailCalls() {
    assertCounts(
        Level.O0,
        """
        (define (down [n : Int]) : Int
          (if (= n 0)
              7
              (ann                        ; 0 1000 0 0
                (ann (down (- n 1)) Dyn)  ; 1000 0 0 0
                Int)))
        (down 1000)
        """);
  }

  @Test
  void tailCallsThroughAWrapper() {
    assertCounts(
        Level.O0,
        """
        (define next (box (lambda ([n : Dyn]) : Dyn n)))
        (define (down [n : Int]) : Int
          (if (= n 0)
              0
              (ann                        ; 0 300 0 0
                ((unbox next) (- n 1))    ; 300 0 0 0
                Int)))
        (box-set! next down)              ; 300 300 1 300
        (down 300)
        """);
  }

  @Test
  void aResultThatFailsStopsTheCastsThatWaitForIt() {
    assertCounts(
        Level.O0,
        """
        (define (down [n : Int]) : Dyn
          (if (= n 0)
              (ann #t Dyn)                ; 1 0 0 0
              (ann
                (ann (down (- n 1)) Int)  ; 0 1 0 0
                Dyn)))
        (down 1000)
        """);
  }

  @Test
  void callsThroughWrappersThatHaveMerged() {
    assertCounts(
        Level.O0,
        """
        (define (add [a : Int] [b : Int]) : Int (+ a b))
        (define loose (ann add Dyn))                    ; 8 14 1 7
        (define tight (ann loose (Int Int -> Int)))     ; 14 8 1 7
        (repeat (i 0 7) (sum : Int 0) (tight sum i))
        """);
  }

  @Test
  void readsAndWritesThroughGuards() {
    assertCounts(
        Level.O0,
        """
        (define one (ann 1 Dyn))                        ; 1 0 0 0
        (define cell (ann (box 0) (Ref Dyn)))           ; 5 3 1 8
        (define cells (ann (vector 4 0) (Vect Dyn)))    ; 2 4 1 6
        (repeat (i 0 5) (last one) (unbox cell))
        (repeat (i 0 3) (done ()) (box-set! cell one))
        (repeat (i 0 2) (last one) (vector-ref cells i))
        (repeat (i 0 (vector-length cells)) (done ()) (vector-set! cells i one))
        """);
  }

  @Test
  void tuplesAreCastFieldByField() {
    assertCounts(
        Level.O0,
        """
        (define pair (ann (tuple 1 #t) Dyn))                    ; 3 0 0 0
        (repeat (i 0 4) (last pair) (tuple-proj pair 1))        ; 0 4 0 0
        (ann pair (Tuple Int Dyn))                              ; 0 2 0 0
        """);
  }

  @Test
  void aBudgetStopsAnEndlessProgram() {
    String endless = "(define (spin [n : Int]) : Int (spin (ann n Dyn)))\n(spin 0)";
    CastProfile profile = profile(Level.O0, endless, 1000);
    assertInstanceOf(Outcome.Exhausted.class, profile.outcome());
    assertEquals(
        List.of(
            new HotCast(
                "p.gtlc",
                1,
                38,
                500,
                500,
                0,
                0,
                endless.lines().findFirst().get(),
                "(ann n Dyn)",
                "Dyn",
                "Int",
                0L,
                0L)),
        HotCast.hottestFirst(profile));
  }
}
