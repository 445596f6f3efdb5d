package gtlc.castinsert.term;

import gtlc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** A blame label p. A negated one, ¬p, blames the context of the cast rather than its value. */
public record Label(Span span, @Nullable String text, boolean negated) {
  public Label negate() {
    return new Label(span, text, !negated);
  }
}
