package gtlc.backend.ir.core;

import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.tree.Printer;
import gtlc.runtime.outcome.Text;

/** Prints the Core form. An analysis extends it to show what it found. */
public class CorePrinter extends Printer<Core> {
  public CorePrinter() {}

  @Override
  protected final String constant(Constant constant) {
    return constant.value() instanceof Integer codePoint
        ? Text.charLiteral(codePoint)
        : super.constant(constant);
  }
}
