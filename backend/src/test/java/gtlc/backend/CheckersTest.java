package gtlc.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Form;
import gtlc.backend.ir.Operator;
import gtlc.backend.ir.PassRunner;
import gtlc.backend.ir.Passes;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.ClosedProgram;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.CoreProgram;
import gtlc.backend.ir.core.StaticType;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Tables;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Primitive;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each form's checker rejects a tree that breaks one of its rules. */
class CheckersTest {
  private static final Span SPAN = new Span(Source.of("test.gtlc", ""), 1, 1, 1, 1);
  private static final Tables TABLES = new Tables(List.of(), "", "", false, List.of(), true, false);

  private final Supply supply = new Supply();

  private <O extends Operator> Definition<O> function(Sort result, Block<O> body, Var... takes) {
    return new Definition<>(supply.symbol("f", result, SPAN), List.of(takes), body);
  }

  private Form represented(Block<Represented> body, Var... parameters) {
    return new RepresentedProgram(function(Scalar.LONG, body, parameters), supply, TABLES);
  }

  private Form closed(Block<Closed> body, Var... parameters) {
    Definition<Closed> main = function(Scalar.ANY, body, parameters);
    return new ClosedProgram(List.of(new Method(main, null)), main.symbol(), supply, TABLES);
  }

  private static void assertBroken(String complaint, Form form) {
    assertEquals(complaint, assertThrows(IllegalStateException.class, form::check).getMessage());
  }

  @Test
  void coreNeedsACastToUseADyn() {
    Var x = supply.variable("x", StaticType.DYN);
    Expr<Core> sum = new Do<>(new Core.Compute(Primitive.ADD), List.of(x, x), null);
    assertBroken(
        "+ has Dyn in place of Int",
        new CoreProgram(function(StaticType.INT, Block.of(sum), x), supply, Strategy.MERGED));
  }

  @Test
  void representationsMustAgree() {
    Var x = supply.variable("x", Scalar.ANY);
    assertBroken(
        "an expression has any in place of long", represented(Block.of(new Values<>(x)), x));
  }

  @Test
  void aVariableIsUsedInItsScope() {
    Var x = supply.variable("x", Scalar.LONG);
    assertBroken("x is not in scope", represented(Block.of(new Values<>(x))));
  }

  @Test
  void aVariableIsBoundOnce() {
    Var x = supply.variable("x", Scalar.LONG);
    Step<Represented> again = new Let<>(x, new Values<>(Scalar.constant(1)));
    assertBroken("x is bound twice", represented(new Block<>(List.of(again), new Values<>(x)), x));
  }

  @Test
  void nothingWaitsOnAJump() {
    Var x = supply.variable("x", Scalar.LONG);
    Symbol label = supply.symbol("again", Scalar.LONG, SPAN);
    Step<Represented> waits = new Let<>(x, new Jump<>(label, List.of()));
    Block<Represented> turn = new Block<>(List.of(waits), new Values<>(x));
    assertBroken(
        "again cannot be jumped to from here",
        represented(Block.of(new Loop<>(new Definition<>(label, List.of(), turn), List.of()))));
  }

  @Test
  void aMethodHasNoNestedFunction() {
    Block<Closed> nothing = Block.of(new Values<>(Scalar.ANY.dummy()));
    Step<Closed> nested = new Define<>(List.of(function(Scalar.ANY, nothing)));
    assertBroken("f is nested in a method", closed(new Block<>(List.of(nested), nothing.result())));
  }

  @Test
  void aReleasedVariableIsNotUsedAgain() {
    Var x = supply.variable("x", Scalar.ANY);
    Coder<Closed> code = Closed.coder(supply);
    int outer = code.open();
    code.let("t", Scalar.UNIT, new Do<>(new Closed.Release(List.of(Scalar.ANY)), List.of(x), null));
    code.let(Routine.IS_GUARD, x);
    assertBroken("x was released", closed(code.close(outer, new Values<>(x)), x));
  }

  @Test
  void theRunnerNamesThePassThatBrokeTheProgram() {
    Var x = supply.variable("x", Scalar.LONG);
    Passes<String, Form> passes =
        Passes.<String>none().then("careless", input -> represented(Block.of(new Values<>(x))));
    assertEquals(
        "after careless: x is not in scope",
        assertThrows(IllegalStateException.class, () -> passes.run("", new PassRunner(true, null)))
            .getMessage());
  }
}
