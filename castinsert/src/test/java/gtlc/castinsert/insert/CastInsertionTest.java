package gtlc.castinsert.insert;

import static gtlc.castinsert.insert.Fixtures.oneLine;
import static gtlc.castinsert.insert.Fixtures.result;
import static gtlc.castinsert.insert.Fixtures.translate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CastInsertionTest {
  /** The text of the cast of x from one type to the other, whose label is at 2:1. */
  private static String cast(String from, String to) {
    String text =
        oneLine(CastPrinter.print(translate("(lambda ([x : " + from + "])\n(ann x " + to + "))")));
    return text.substring(text.indexOf(" . ") + 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int                   | Int                        | x
          (Rec X (-> X))        | (-> (Rec Y (-> (-> Y))))   | x
          Int                   | Dyn                        | x⟨Int!⟩
          (Dyn Dyn -> Dyn)      | Dyn                        | x⟨(★, ★) ⇒ ★!⟩
          Dyn                   | Bool                       | x⟨Bool? @2:1⟩
          Dyn                   | (Vect Dyn)                 | x⟨Vect ★? @2:1⟩
          """)
  void aCastWithNoPartsIsAtMostOneStep(String from, String to, String expected) {
    assertEquals(expected, cast(from, to));
  }

  @Test
  void aFunctionCastNegatesTheLabelOfItsArguments() {
    assertEquals(
        "cast[Int ⇒ ★ ⇛ ★ ⇒ Bool @2:1]"
            + "(λ f : Int ⇒ ★ . λ x : ★ . (f · x⟨Int? ¬@2:1⟩)⟨Bool? @2:1⟩) · x",
        cast("(Int -> Dyn)", "(Dyn -> Bool)"));
  }

  @Test
  void twoNegationsCancel() {
    assertEquals(
        "cast[(★ ⇒ Int) ⇒ Int ⇛ (Int ⇒ Int) ⇒ Int @2:1](λ f : (★ ⇒ Int) ⇒ Int . λ x : Int ⇒ Int ."
            + " f · ((λ f_2 : Int ⇒ Int . λ x_2 : ★ . f_2 · x_2⟨Int? @2:1⟩) · x)) · x",
        cast("((Dyn -> Int) -> Int)", "((Int -> Int) -> Int)"));
  }

  @Test
  void aCastToDynGoesThroughTheGroundType() {
    assertEquals(
        "cast[Tuple(Int, ★) ⇛ ★ @2:1](λ x : Tuple(Int, ★) ."
            + " ((λ t : Tuple(Int, ★) . tuple(t[0]⟨Int!⟩, t[1])) · x)⟨Tuple(★, ★)!⟩) · x",
        cast("(Tuple Int Dyn)", "Dyn"));
  }

  @Test
  void aGuardNegatesTheLabelOfItsWrites() {
    assertEquals(
        "cast[Ref Int ⇛ Ref ★ @2:1](λ s : Ref Int ."
            + " guard(s, λ x : Int . x⟨Int!⟩, λ x : ★ . x⟨Int? ¬@2:1⟩)) · x",
        cast("(Ref Int)", "(Ref Dyn)"));
  }

  @Test
  void aRecursiveCastIsARecursiveLambda() {
    assertEquals(
        "cast[S ⇛ R @2:1](letrec cast1 : S ⇒ R ="
            + " λ f : S . λ x : ★ . cast1 · (f · x⟨Int? ¬@2:1⟩) in cast1) · x",
        cast("(Rec S (Int -> S))", "(Rec R (Dyn -> R))"));
  }

  @Test
  void aSmallCastIsACoreTermEvenIfItsTypeSharesParts() {
    CastProgram program =
        translate(
            "(define-type F (Int -> Int)) (define-type G (F -> F))"
                + " (lambda ([x : (G -> G)]) (ann x Dyn))");
    assertFalse(CastPrinter.print(program).contains("let"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (and)                              | true
          (or)                               | false
          (and #t #f (not #t))               | if true then if false then #not(true) else false else false
          (or #f (not #t))                   | if false then true else #not(true)
          (cond [#f 1] [#t 2] [else 3])      | if false then 1 else if true then 2 else 3
          (begin 1 (let ([x 2]) 3 x))        | do 1 let x : Int = 2 do 3 in x
          (let ([x 1]) (let ([x 2] [y x]) y)) | let x : Int = 1 let x_2 : Int = 2 let y : Int = x in y
          +                                  | λ (x1 : Int, x2 : Int) . #+(x1, x2)
          (tuple-proj (tuple 1 2) 1)         | tuple(1, 2)[1]
          (lambda (t) (tuple-proj t 3))      | λ t : ★ . t⟨[3]?⟩
          (time 1) | do #timer-start() let timed : Int = 1 do #timer-stop() do #timer-report() in timed
          (letrec ([a : Int 1] [f : Dyn (lambda () 2)]) a) | letrec f : ★ = cast
          """)
  void desugars(String surface, String expected) {
    String actual = oneLine(CastPrinter.print(result(translate(surface))));
    assertEquals(expected, actual.replaceAll("cast\\[.*", "cast"));
  }

  @Test
  void theLastOperandOfALongAndStaysInTailPosition() {
    Term term = result(translate("(and " + "#t ".repeat(50_000) + "(read-bool))"));
    int depth = 0;
    for (; term instanceof Term.If choice; depth++) {
      term = choice.then();
    }
    assertInstanceOf(Term.PrimitiveCall.class, term);
    assertTrue(depth < 40, "depth " + depth);
  }
}
