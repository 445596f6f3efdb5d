package gtlc.backend.ir.core;

import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Form;
import gtlc.backend.ir.Supply;
import gtlc.castinsert.term.Strategy;

/** A program in the Core form. */
public record CoreProgram(Definition<Core> main, Supply supply, Strategy strategy) implements Form {
  public CoreProgram with(Definition<Core> newMain) {
    return new CoreProgram(newMain, supply, strategy);
  }

  @Override
  public String print() {
    return new CorePrinter().print("function", main).text();
  }

  @Override
  public void check() {
    new CoreChecker().function(main);
  }
}
