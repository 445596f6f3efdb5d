package gtlc.castinsert.term;

import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.runtime.outcome.Boundary;
import org.jspecify.annotations.Nullable;

/** A blame label p. A negated one, ¬p, blames the context of the cast rather than its value. */
public record Label(
    Span span, @Nullable String text, boolean negated, @Nullable Boundary boundary) {
  /** The label of a cast that is known by its place alone. */
  public Label(Span span) {
    this(span, null, false, null);
  }

  public static Label of(Expr.At cast) {
    return new Label(cast.span(), cast.label(), cast.blamesContext(), cast.boundary());
  }

  /** For a field of a ★, which blames the tuple. */
  public static Label of(Expr.Field field) {
    return new Label(field.tuple().span(), null, false, field.boundary());
  }

  public Label negate() {
    return new Label(span, text, !negated, boundary);
  }
}
