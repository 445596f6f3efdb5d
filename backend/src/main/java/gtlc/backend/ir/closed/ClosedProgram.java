package gtlc.backend.ir.closed;

import gtlc.backend.ir.Form;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Tables;
import gtlc.backend.ir.tree.Printer;
import java.util.List;

/** A program in the Closed form, which starts at one of its methods. */
public record ClosedProgram(List<Method> methods, Symbol main, Supply supply, Tables tables)
    implements Form {
  public ClosedProgram with(List<Method> newMethods) {
    return new ClosedProgram(newMethods, main, supply, tables);
  }

  @Override
  public String print() {
    Printer<Closed> printer = new Printer<>();
    for (Method method : methods) {
      printer.print(method.lambda() == null ? "method" : "lambda", method.code());
    }
    return printer.text();
  }

  @Override
  public void check() {
    ClosedChecker.check(methods);
  }
}
