package gtlc.castinsert.lint;

import static gtlc.castinsert.insert.Fixtures.read;
import static gtlc.castinsert.insert.Fixtures.rejection;
import static gtlc.castinsert.insert.Fixtures.result;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Term;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LintTest {
  private static final Span HERE = new Span(Source.of("t", ""), 1, 1, 1, 2);
  private static final Term ONE = new Term.Constant(new Literal.OfInt(1));
  private static final String MARK = "cast[(Int, Int) -> * ==> (*, *) -> Int @1:2 \"p\"]";

  private static String failedRule(Term term) {
    return assertThrows(Lint.Violation.class, () -> Lint.typeOf(term)).rule();
  }

  @Test
  void givesTheTypeOfAClosedTerm() {
    Term term = result(read("λ f : ★ . f⟨★⇒★?⟩ · 1⟨Int!⟩"));
    assertEquals("★ ⇒ ★", CastPrinter.print(Lint.typeOf(term)));
  }

  @Test
  void aVariableIsBoundOnce() {
    Variable x = new Variable("x", Type.Base.INT, HERE);
    Term identity = new Term.Lambda(HERE, List.of(x), new Term.Use(HERE, x));
    assertEquals("bound-once", failedRule(new Term.Tuple(List.of(identity, identity))));
  }

  @Test
  void aVariableStaysInItsBlock() {
    Variable x = new Variable("x", Type.Base.INT, HERE);
    Term block = new Term.Block(List.of(new Term.Let(x, ONE)), ONE);
    assertEquals("⊢`", failedRule(new Term.Tuple(List.of(block, new Term.Use(HERE, x)))));
  }

  @Test
  void aResultIsPrintedAtItsOwnType() {
    CastProgram program =
        new CastProgram(HERE.source(), List.of(new Term.Print(ONE, Type.Dyn.DYN)));
    assertEquals("⊢print", assertThrows(Lint.Violation.class, () -> Lint.check(program)).rule());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\g:(Int,Int)->*. \\(a:*,b:*). (g(a<Int? ~P>, b<Int? ~P>))<Int? P>",
        "letrec h : ((Int,Int)->*)->(*,*)->Int ="
            + " \\g:(Int,Int)->*. \\(a:*,b:*). (g(a<Int? ~P>, b<Int? ~P>))<Int? P> in h"
      })
  void aMarkMayNameThingsAsItLikes(String term) {
    Term mark = result(read(MARK + "(" + term.replace("P", "@1:2 \"p\"") + ")"));
    assertEquals("((Int, Int) ⇒ ★) ⇒ (★, ★) ⇒ Int", CastPrinter.print(Lint.typeOf(mark)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\g:(Int,Int)->*. \\(a:*,b:*). (g(b<Int? ~P>, a<Int? ~P>))<Int? P>",
        "\\g:(Int,Int)->*. \\(a:*,b:*). (g(a<Int? P>, b<Int? ~P>))<Int? P>",
        "\\g:(Int,Int)->*. \\(a:*,b:*). (g(a<Int? ~P>, b<Int? ~P>))<Int? @1:3 \"p\">",
        "\\g:(Int,Int)->*. \\(a:*,b:*). (g(a<Int? ~P>, b<Int? ~P>))<Int? @1:2>",
        "\\g:(Int,Int)->*. \\(a:*,b:*). (outer(a<Int? ~P>, b<Int? ~P>))<Int? P>",
        "\\g:(Int,Int)->*. \\(a:*,b:*). 7",
        "letrec h : ((Int,Int)->*)->(*,*)->Int = h in h",
        "letrec noise : Unit = #print-int(1)"
            + " in \\g:(Int,Int)->*. \\(a:*,b:*). (g(a<Int? ~P>, b<Int? ~P>))<Int? P>"
      })
  void aWellTypedMarkMustStillBeTheExpansion(String term) {
    String text = "\\outer:(Int,Int)->*. " + MARK + "(" + term.replace("P", "@1:2 \"p\"") + ")";
    String message = rejection(text).message();
    assertTrue(message.startsWith("rule ⊢cast fails: the marked term is not the"), message);
  }
}
