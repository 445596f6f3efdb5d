package gtlc.frontend.explain;

import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Primitive;
import org.jspecify.annotations.Nullable;

/** Why a type is expected, to be told if the expression does not fit it. */
public sealed interface Demand {
  record Reason(String text, @Nullable Span span) implements Demand {}

  record Operand(Primitive primitive) implements Demand {}

  record Annotation(Span span) implements Demand {}

  static Demand rule(String text) {
    return new Reason(text, null);
  }

  static Demand because(String text, Span span) {
    return new Reason(text, span);
  }

  static Demand annotation(Span span) {
    return new Annotation(span);
  }
}
