package gtlc.castinsert.term;

import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Explanation;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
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

  /** The same once the types are erased, and with them the boundaries between modules. */
  public static Label ofErasedField(Expr.Field field) {
    return new Label(field.tuple().span(), null, false, null, field.explanation());
  }

  /**
   * For the check that an operation makes of its operand once the types are erased. The reason that
   * the checker gave for its own cast there still holds, and the two types do not.
   */
  public static Label ofErasedOperand(Expr operand) {
    // A cast that was not written has the span of its operand.
    Explanation typed =
        operand instanceof Expr.At at && at.span().equals(at.operand().span())
            ? at.explanation()
            : null;
    return new Label(
        operand.span(),
        null,
        false,
        null,
        typed == null ? null : new Erased(typed, operand.type()));
  }

  private record Erased(Explanation typed, Type needed) implements Explanation {
    @Override
    public Account account() {
      return new Account(
          "from Dyn to " + Types.show(Ground.of(needed).type()), typed.account().onValue(), "");
    }
  }

  public Label negate() {
    return new Label(span, text, !negated, boundary, explanation);
  }

  /** What the source says about the cast, unless the label was read from a .cast text. */
  public @Nullable Account account() {
    return explanation == null ? null : explanation.account();
  }
}
