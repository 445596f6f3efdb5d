package gtlc.reference.paper.typing;

import gtlc.castinsert.print.CastPrinter;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;

/** A cast of a function, which a core term has as a lambda that its author did not write. */
public record FunctionCast(Type from, Type to, Span place) {
  /** As the text form heads its mark. */
  @Override
  public String toString() {
    return "cast[" + CastPrinter.sketch(from) + " ⇛ " + CastPrinter.sketch(to) + "]";
  }
}
