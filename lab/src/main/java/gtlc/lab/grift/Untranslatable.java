package gtlc.lab.grift;

import gtlc.frontend.source.Span;
import java.util.Objects;

/**
 * A program uses something that Grift lacks. The message is one line: the place, then the reason.
 */
public final class Untranslatable extends Exception {
  private static final long serialVersionUID = 1;

  private Untranslatable(Span place, String reason) {
    super(place + ": " + reason);
  }

  static Carrier at(Span place, String reason) {
    return new Carrier(new Untranslatable(place, reason));
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }

  /** Takes a refusal out through the visitors, which cannot throw it. */
  static final class Carrier extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Untranslatable refusal;

    private Carrier(Untranslatable refusal) {
      super(refusal);
      this.refusal = refusal;
    }
  }
}
