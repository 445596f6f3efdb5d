package gtlc.castinsert.read;

import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.Span;

/** Carries the first error in a .cast file out to {@link CastReader}. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  Rejection(Diagnostic diagnostic) {
    super(
        diagnostic.message(),
        null,
        /* enableSuppression= */ false,
        /* writableStackTrace= */ false);
    this.diagnostic = diagnostic;
  }

  Rejection(Span span, String code, String message) {
    this(new Diagnostic(span, code, message));
  }

  Rejection(Span span, String code, String message, String hint) {
    this(new Diagnostic(span, code, message).withHint(hint));
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}
