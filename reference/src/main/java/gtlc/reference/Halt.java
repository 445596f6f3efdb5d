package gtlc.reference;

import gtlc.castinsert.term.Label;
import gtlc.frontend.source.Span;
import gtlc.runtime.outcome.Fault;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Place;
import org.jspecify.annotations.Nullable;

/** Ends a run early. Throwing it drops the whole continuation, which is the rule ξ-blame. */
final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Outcome outcome;

  Halt(Outcome outcome) {
    super(null, null, false, false);
    this.outcome = outcome;
  }

  static Halt blame(Label label, Outcome.@Nullable Mismatch mismatch) {
    return new Halt(
        new Outcome.Blame(
            place(label.span()),
            label.negated(),
            label.text(),
            mismatch,
            label.boundary(),
            label.account()));
  }

  static Halt error(Span span, Fault fault) {
    return new Halt(new Outcome.RuntimeError(place(span), fault.getMessage()));
  }

  private static Place place(Span span) {
    return new Place(span.source().name(), span.line(), span.column(), span.excerpt());
  }

  Outcome outcome() {
    return outcome;
  }
}
