package gtlc.frontend.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.check.Snippets;
import gtlc.frontend.diagnostic.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          (a (b) (c                                    ¦ 8 unclosed
          1 #| #| |#                                   ¦ 3 unclosed
          (ann 1 Int "a)                               ¦ 12 unclosed
          (a]                                          ¦ 3 unexpected-bracket
          1 )                                          ¦ 3 unexpected-bracket
          (a #;)                                       ¦ 4 malformed-form
          1 #;                                         ¦ 3 malformed-form
          (if 1 2)                                     ¦ 1 malformed-form
          (begin)                                      ¦ 1 malformed-form
          (+ if 1)                                     ¦ 4 malformed-form
          (lambda () : Int)                            ¦ 12 malformed-form
          (lambda ([x Int]) x)                         ¦ 10 malformed-form
          (let ([1 2]) 3)                              ¦ 8 malformed-form
          (let loop ([i 0]))                           ¦ 1 malformed-form
          (cond [#t 1])                                ¦ 1 malformed-form
          (cond [else 1] [else 2])                     ¦ 7 malformed-form
          (switch 1 [(a) 1] [else b])                  ¦ 13 malformed-form, 25 unbound-name
          (tuple-proj (tuple 1) -1)                    ¦ 23 malformed-form
          (ann 1 Int "a" "b")                          ¦ 16 malformed-form
          (tuple-proj (tuple 1) 1)                     ¦ 1 missing-field
          (tuple-proj () 0)                            ¦ 13 type-mismatch
          (unbox (vector 1 1))                         ¦ 8 type-mismatch
          (box-set! (box 1) #t)                        ¦ 19 type-mismatch
          (repeat (i 0 1.) (a 0) #t)                   ¦ 14 type-mismatch, 24 type-mismatch
          (and 1 #t 2)                                 ¦ 6 type-mismatch, 11 type-mismatch
          (1 2)                                        ¦ 2 type-mismatch
          (ann + (Dyn -> Dyn))                         ¦ 1 type-mismatch
          (cond [#t 1] [#f (: 1 Dyn)] [else #t])       ¦ 1 inconsistent-arms
          (not)                                        ¦ 1 wrong-arity
          (let ([a 1] [a #t]) (+ a 1))                 ¦ 14 duplicate-name
          (repeat (i 0 1) (i 0) i)                     ¦ 18 duplicate-name
          (define (f) 1) (define (f x) 2) (f)          ¦ 25 duplicate-name
          (define (f) (g)) 1 (define (g) 1)            ¦ 14 unbound-name
          (define-type T T)                            ¦ 16 unguarded-type
          (ann 1 (Ref (Rec X (Rec Y X))))              ¦ 1 type-mismatch, 27 unguarded-type
          (ann + (Int -> Int -> Int))                  ¦ 13 malformed-type
          (ann 1 (Ref Int Int))                        ¦ 8 malformed-type
          (ann 1 Tuple)                                ¦ 8 malformed-type
          (define x y) (+ x 1) (not x) (x)             ¦ 11 unbound-name
          (define x : Intt 1) (not x)                  ¦ 13 unbound-type
          (define x 1 2) x                             ¦ 1 malformed-form
          (define (f [x y]) x) (f 1)                   ¦ 12 malformed-form
          (defin (f x) x) (f 1)                        ¦ 2 unbound-name
          (let* ([a b] [b 1]) b)                       ¦ 11 unbound-name
          (get (not 1))                                ¦ 2 unbound-name, 11 type-mismatch
          (lambda () 1 (define a 1))                   ¦ 14 malformed-form
          (define (f) a) (define (g [x : B]) 1)        ¦ 13 unbound-name, 32 unbound-type
          (not (if (not 1) 1 #t))                      ¦ 6 inconsistent-arms, 15 type-mismatch
          """)
  void reportsEachIndependentErrorOnceInSourceOrder(String program, String errors) {
    assertEquals(errors, Snippets.errors(program));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          (define total 1) totla                ¦ did you mean `total`?
          (lamda (x) x)                         ¦ did you mean `lambda`?
          (ann 1 int)                           ¦ did you mean `Int`?
          (ann 1 Boolean)                       ¦ did you mean `Bool`?
          x (define x 1)                        ¦ it is defined later
          (ann 1 T) (define-type T Int)         ¦ it is defined later
          (define f (lambda () (f)))            ¦ not in scope in its own definition
          (let ([a 1] [b a]) b)                 ¦ only for its body
          (mvector-ref (vector 1 2) 0)          ¦ a vector is used with `vector-ref`
          (ann (vector 1 2) (MVect Int))        ¦ make it with `mvector`
          (ann 1 Int “a b”)                     ¦ has curly quotes
          (fl+ 1,5 2.0)                         ¦ write a point: `1.5`
          (+ −1 2)                              ¦ write `-1`
          ' #lang typed/racket'                 ¦ a `#lang` line
          (+ 1.0 2)                             ¦ for Float operands use `fl+`
          (fl/ 1 2.0)                           ¦ write `1.0` for a Float; for Int operands use `%/`
          (+ 1 2 3)                             ¦ (+ (+ a b) c)
          (1 + 2)                               ¦ the operator comes first
          (+ read-int 1)                        ¦ did you mean to call it?
          (define (f n : Int) n) (f 1)          ¦ needs brackets of its own
          (lambda (a : Int b : Int) a)          ¦ needs brackets of its own
          (vector-set! (vector 1 0) 0 #t)       ¦ set by its first value
          (ann (box 1) (Ref Bool))              ¦ where Bool is expected, there is Int
          """)
  void namesTheCause(String program, String advice) {
    String messages = Snippets.messages(program);
    assertTrue(messages.contains(advice), messages);
    assertEquals(1, Snippets.check(program).diagnostics().size(), messages);
  }

  @Test
  void showsTheAnnotationThatDemandedTheType() {
    assertEquals(
        """
        t:2:6: error: expected Int, got Float
          2 | (inc 1.5)
            |      ^^^
          note: expected Int because of this annotation
          1 | (define (inc [n : Int]) (+ n 1))
            |                   ^^^
          hint: convert it with `float->int`
        """,
        Snippets.messages("(define (inc [n : Int]) (+ n 1))\n(inc 1.5)"));
  }

  @Test
  void findsTheMissingBracketByIndentation() {
    String messages = Snippets.messages("(define (f x)\n  (+ x 1)\n(f 1)\n");
    assertTrue(messages.startsWith("t:1:1: error:"), messages);
    assertTrue(messages.contains("close before this\n  3 | (f 1)"), messages);
  }

  @Test
  void endsTheFirstLineWithTheLabelAndEscapesControlCharacters() {
    String messages = Snippets.messages("(ann 1 Bool \"a\033[2J\nb\") x\u202E\007");
    assertTrue(messages.contains("got Int [a<U+001B>[2J<U+000A>b]\n"), messages);
    assertTrue(messages.contains("`x<U+202E><U+0007>` is not defined"), messages);
    assertFalse(messages.contains("\033") || messages.contains("\007"), messages);
  }

  @Test
  void colourAddsNothingButEscapes() {
    Diagnostic error = Snippets.check("(ann 1. Int)").diagnostics().get(0);
    assertTrue(error.render(true).contains("\033[1;31merror:"));
    assertEquals(error.render(), error.render(true).replaceAll("\033\\[[0-9;]*m", ""));
  }
}
