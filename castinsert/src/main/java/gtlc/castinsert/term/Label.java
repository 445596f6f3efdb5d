package gtlc.castinsert.term;

import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Explanation;
import gtlc.frontend.tree.Expr;
import gtlc.runtime.outcome.Account;
import gtlc.runtime.outcome.Boundary;
import org.jspecify.annotations.Nullable;

/** A blame label p. A negated one, ¬p, blames the context of the cast rather than its value. */
public record Label(
    Span span,
    @Nullable String text,
    boolean negated,
    @Nullable Boundary boundary,
    @Nullable Explanation explanation) {
  /** The label of a cast that is known by its place alone. */
  public Label(Span span) {
    this(span, null, false, null, null);
  }

  public static Label of(Expr.At cast) {
    return new Label(
        cast.span(), cast.label(), cast.blamesContext(), cast.boundary(), cast.explanation());
  }

  /** For a field of a ★, which blames the tuple. */
  public static Label of(Expr.Field field) {
    return new Label(field.tuple().span(), null, false, field.boundary(), field.explanation());
  }

  public Label negate() {
    return new Label(span, text, !negated, boundary, explanation);
  }

  /** What the source says about the cast, unless the label was read from a .cast text. */
  public @Nullable Account account() {
    return explanation == null ? null : explanation.account();
  }
}
