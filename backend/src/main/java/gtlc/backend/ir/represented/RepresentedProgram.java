package gtlc.backend.ir.represented;

import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Form;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.tree.Checker;
import gtlc.backend.ir.tree.Printer;
import java.util.List;

/** A program in the Represented form. */
public record RepresentedProgram(Definition<Represented> main, Supply supply, Tables tables)
    implements Form {
  public RepresentedProgram with(Definition<Represented> newMain) {
    return new RepresentedProgram(newMain, supply, tables);
  }

  @Override
  public String print() {
    return new Printer<Represented>().print("function", main).text();
  }

  @Override
  public void check() {
    new Rules().function(main);
  }

  private static final class Rules extends Checker<Represented> {
    Rules() {
      super(Scalar.BOOLEAN, Scalar.LONG);
    }

    @Override
    protected boolean isSame(Sort one, Sort other) {
      return one instanceof Rep && one.equals(other);
    }

    @Override
    protected Sort operation(Do<Represented> operation) {
      Represented operator = operation.operator();
      expect(operator, operation.operands(), operator.parameters());
      return operator.result();
    }

    @Override
    protected void closure(Closure<Represented> closure, Definition<Represented> function) {
      Protocol protocol = (Protocol) closure.sort();
      Symbol symbol = function.symbol();
      require(closure.operands().isEmpty(), symbol, "captures before closure conversion");
      match(symbol, sorts(function.parameters()), protocol.parameters());
      match(symbol, symbol.results(), List.of(protocol.result()));
    }
  }
}
