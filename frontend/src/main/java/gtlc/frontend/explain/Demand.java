package gtlc.frontend.explain;

import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Primitive;
import org.jspecify.annotations.Nullable;

/** Why a type is expected, to be told if the expression does not fit it. */
public sealed interface Demand {

  <R> R accept(Visitor<R> visitor);

  /** A function on demands, with a case for each kind. */
  interface Visitor<R> {
    R visit(Reason reason);

    R visit(Operand operand);

    R visit(Annotation annotation);
  }

  record Reason(String text, @Nullable Span span) implements Demand {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Operand(Primitive primitive) implements Demand {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Annotation(Span span) implements Demand {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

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
