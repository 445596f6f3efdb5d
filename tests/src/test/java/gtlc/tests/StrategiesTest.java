package gtlc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.backend.ir.Level;
import gtlc.castinsert.term.Strategy;
import gtlc.driver.CastTerm;
import gtlc.driver.Driver;
import gtlc.driver.TypedTree;
import gtlc.frontend.source.Source;
import gtlc.frontend.tree.Expr;
import gtlc.reference.CastKind;
import gtlc.reference.TreeEvaluator;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds under every strategy, on the cases that tell them apart. */
class StrategiesTest {
  private static final TreeEvaluator.Observer NOBODY =
      new TreeEvaluator.Observer() {
        @Override
        public void evaluating(Expr expr) {}

        @Override
        public void casting(CastKind kind) {}
      };

  static List<Case> cases() throws IOException {
    return Case.all().stream()
        .filter(each -> each.path().getParent().endsWith("strategies"))
        .toList();
  }

  private static Run interpret(CastTerm term, byte[] input) {
    return Run.of((in, out) -> term.interpret(in, out, Long.MAX_VALUE), input);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyEngineAgrees(Case example) {
    TypedTree tree = Driver.typeCheck(example.sources()).orElseThrow();
    byte[] input = example.input();
    for (Strategy strategy : Strategy.values()) {
      CastTerm term = tree.castTerm(strategy);
      term.lint();
      Run expected = interpret(term, input);
      assertEquals(
          expected,
          Run.of((in, out) -> tree.evaluate(strategy, in, out, Long.MAX_VALUE, NOBODY), input),
          strategy + " tree");
      assertEquals(
          expected,
          Run.of((in, out) -> term.reduce(in, out, Long.MAX_VALUE), input),
          strategy + " steps");
      for (Level level : Level.values()) {
        assertEquals(
            expected, Run.of(term.at(level).checkedClasses()::run, input), strategy + " " + level);
      }
    }
    assertEquals(
        interpret(tree.castTerm(), input), interpret(tree.castTerm(Strategy.LAMBDA), input));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void erasedIsAnUntypedModule(Case example) {
    String text = "\n" + example.text() + "\n)";
    Source typed = Source.of("p.gtlc", "(module m" + text);
    Source untyped = Source.of("p.gtlc", "(module m (untyped)" + text);
    assertEquals(
        interpret(Driver.castTerm(untyped).orElseThrow(), example.input()),
        interpret(Driver.castTerm(typed, Strategy.ERASED).orElseThrow(), example.input()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (define v (vector 2 1)) (vector-set! v 0 2)                                 | false | false
      (define v (vector 2 1)) (vector-set! (ann v (Vect Dyn)) 0 (ann #t Dyn))     | false | false
      (define v (vector 2 (ann 1 Dyn))) (vector-ref (ann v (Vect Int)) 0)         | true  | false
      (define v (vector 2 (ann 1 Dyn))) (ann v (Vect Int)) (vector-set! v 0 #t)   | true  | true
      """)
  void aCellHasATypeOnlyIfItMatters(String program, boolean atO0, boolean optimized) {
    CastTerm term = Driver.castTerm(Source.of("p.gtlc", program), Strategy.MONOTONIC).orElseThrow();
    assertEquals(atO0, term.at(Level.O0).formAfter("lower").contains("typed-cell"));
    assertEquals(optimized, term.at(Level.OPTIMIZED).formAfter("lower").contains("typed-cell"));
  }

  @Test
  void aReadOrWriteAtATypeWithoutDynIsPlain() {
    String tight = "(define b (ann (mbox (ann 1 Dyn)) (MRef Int))) (mbox-set! b (munbox b))";
    String loose = " (mbox-set! (ann b (MRef Dyn)) 2)";
    assertFalse(lowered(tight).contains("cell-cast"));
    assertTrue(lowered(tight + loose).contains("cell-cast"));
  }

  private static String lowered(String program) {
    return Driver.castTerm(Source.of("p.gtlc", program))
        .orElseThrow()
        .at(Level.O0)
        .formAfter("lower");
  }

  @ParameterizedTest
  @CsvSource({
    "(if (= n 0) #t (f (- n 1)))",
    "(or (= n 0) (f (- n 1)))",
    "(and (> n 0) (f (- n 1)))"
  })
  void aTypedLoopStaysALoopUnderTransient(String body) {
    Source source =
        Source.of("p.gtlc", "(define (f [n : Int]) : Bool " + body + ") (f (read-int))");
    String form =
        Driver.castTerm(source, Strategy.TRANSIENT)
            .orElseThrow()
            .at(Level.O0)
            .formAfter("tail-calls");
    assertTrue(form.contains("jump") && !form.contains("suspend"), form);
  }

  @Test
  void onlyLambdaCompilesAWrapperToItsOwnCode() {
    TypedTree tree =
        Driver.typeCheck(Source.of("p.gtlc", "(define (f [n : Int]) : Int n) (box (ann f Dyn))"))
            .orElseThrow();
    assertFalse(
        tree.castTerm(Strategy.LAMBDA).at(Level.O0).formAfter("wrappers").contains("chain"));
    assertTrue(tree.castTerm(Strategy.MERGED).at(Level.O0).formAfter("wrappers").contains("chain"));
  }

  @Test
  void castTextMayHaveItsOwnMRef() {
    String text = "type MRef = Tuple(Int) let MVect : MRef = tuple(1) in MVect[0]";
    CastTerm term = Driver.castTerm(Source.of("p.cast", text)).orElseThrow();
    assertEquals(new Run(0, "Int : 1\n", ""), interpret(term, new byte[0]));
  }
}
