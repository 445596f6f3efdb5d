package gtlc.frontend.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                                                       | Unit
          (tuple)                                                  | Unit
          (ann () (Tuple))                                         | Unit
          (λ ([a : ℕ] [b] c [d : 𝔹]) : ★ a)                        | (Int Dyn Dyn Bool -> Dyn)
          (lambda ([f : (→ ())] [g : (⋆ ⇒ (GRef (GVect Char)))]) 1) | ((-> Unit) (Dyn -> (Ref (Vect Char))) -> Int)
          (lambda (x : Int) 1.)                                    | (Dyn Dyn Dyn -> Float)
          (define (f) 1) f                                         | (-> Dyn)
          (define (f) (g)) (define (g) : Int (f)) g                | (-> Int)
          (define x 1) (define x (tuple x #t)) x                   | (Tuple Int Bool)
          (define x : Dyn 1) x                                     | Dyn
          (let ([x 1]) (let ([x #t] [y x]) y))                     | Int
          (let () 1 #t)                                            | Bool
          (letrec ([f (lambda ([n : Int]) n)]) f)                  | (Int -> Dyn)
          (letrec ([f (λ () : Int (f))]) f)                        | (-> Int)
          (letrec ([n 1]) n)                                       | Dyn
          (letrec ([f (lambda 1 2)] [lambda +]) f)                 | Dyn
          (if #t (λ ([a : Int] b) a) (λ (a [b : Bool]) a))         | (Int Bool -> Int)
          (cond [#t (ann 1 Dyn)] [#f () 2] [else (ann 1 Dyn)])     | Int
          (cond [else 1])                                          | Int
          (let ([else #f]) (cond [else 1] [else 2]))               | Int
          (switch 1 [() #t] [(1 -2 1) #f] [else #t])               | Bool
          (or)                                                     | Bool
          (repeat (i 0 3) (a 0.0) (print-int i) a)                 | Float
          (repeat [i 0 3] [a : Dyn 0] #t)                          | Dyn
          (let ([i #t]) (repeat (i 0 3) (a i) a))                  | Bool
          (: 1 Dyn "label")                                        | Dyn
          (tuple-proj (tuple 1 #t) 1)                              | Bool
          (tuple-proj (ann 1 Dyn) 99999999999)                     | Dyn
          (gunbox (gbox 1))                                        | Int
          (unbox (ann 1 Dyn))                                      | Dyn
          (gbox-set! (ann 1 Dyn) 1)                                | Unit
          (gvector-ref (gvector 1 #t) 0)                           | Bool
          (gvector-length (ann 1 Dyn))                             | Int
          (time 1/2)                                               | Float
          print-float                                              | (Float Int -> Unit)
          ((ann 1 Dyn) 1 2)                                        | Dyn
          (let ([if +]) (if 1 2))                                  | Int
          (let ([: 1]) ((lambda () :)))                            | Int
          (lambda (: ->) -> :)                                     | (Dyn Dyn -> Dyn)
          (define (f) :) (define (: a) a) (f)                      | Dyn
          (define define +) (define 1 2)                           | Int
          (define (mbox x) x) (mbox 1)                             | Dyn
          (define Int 1) (ann Int Int)                             | Int
          (define-type Int Bool) (ann #t Int)                      | Bool
          (define-type N Int) (define-type N Bool) (ann #t N)      | Bool
          (define-type S (-> S)) (define (s) : S s) (((s)))        | (Rec S (-> S))
          (ann 1 (μ X Int))                                        | Int
          (unbox (ann (ann 1 Dyn) (Rec X (Ref (Rec Y X)))))        | (Rec X (Ref X))
          """)
  void givesTheTypeOfTheLastForm(String program, String type) {
    assertEquals(type, Types.show(Snippets.last(program).type()));
  }

  @Test
  void castsABodyAtItsLastExpression() {
    Expr.Lambda lambda = (Expr.Lambda) Snippets.last("(lambda (x) : Int 1 x)");
    Expr.At cast = (Expr.At) ((Expr.Begin) lambda.body()).result();
    assertEquals("x", cast.span().text());
    assertSame(Type.Base.INT, cast.type());
    assertSame(lambda.parameters().get(0), ((Expr.Use) cast.operand()).variable());
  }

  @Test
  void castsAnAscriptionAtItsFormWithItsLabel() {
    Expr.At cast = (Expr.At) Snippets.last(" (ann 1 Dyn \"a \\\"b\\\" \\q\")");
    assertEquals("t:1:2", cast.span().toString());
    assertEquals("a \"b\" \\q", cast.label());
  }

  @Test
  void castsADynCalleeToTheGroundTypeOfItsArity() {
    Expr.Call call = (Expr.Call) Snippets.last("(define f : Dyn 1) (f 1 2)");
    assertEquals("f", call.callee().span().text());
    assertEquals("(Dyn Dyn -> Dyn)", Types.show(call.callee().type()));
  }

  @Test
  void makesTheLambdasOfALetrecFirst() {
    Expr.Letrec letrec =
        (Expr.Letrec)
            Snippets.last(
                "(letrec ([a 1] [b : Dyn (λ () 1)] [c (ann (λ () 1) Dyn)] [d (λ () 1)]) a)");
    assertEquals(
        List.of("b", "d", "a", "c"),
        letrec.bindings().stream().map(binding -> binding.variable().name()).toList());
  }

  @Test
  void listsWrittenTypesOnceEachInSourceOrder() {
    String text =
        """
        (define-type 𝕊 (μ X (𝔹 → X)))\r
        (define (f [x : 𝕊]) (ann 1 Int))
        (define (g) : () (let ([y : ★ (: 1 ℕ)]) ()))
        """;
    List<Program.WrittenType> types = Snippets.check(text).orElseThrow().writtenTypes();
    assertEquals(List.of("(μ X (𝔹 → X))", "𝕊", "Int", "()", "★", "ℕ"), texts(types));
    assertEquals(List.of("𝔹", "X"), texts(types.get(0).parts().get(0).parts()));
  }

  private static List<String> texts(List<Program.WrittenType> types) {
    return types.stream().map(type -> type.span().text()).toList();
  }

  @Test
  void givesEachVariableThePlaceOfItsName() {
    Expr.Lambda lambda = (Expr.Lambda) Snippets.last("(lambda ([x : Int]) (let ([y x]) y))");
    Expr.Let let = (Expr.Let) lambda.body();
    assertEquals("t:1:11", lambda.parameters().get(0).span().toString());
    assertEquals("t:1:28", let.bindings().get(0).variable().span().toString());
    assertEquals("y", let.bindings().get(0).variable().span().text());
  }
}
