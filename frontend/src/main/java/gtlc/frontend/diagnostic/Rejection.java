package gtlc.frontend.diagnostic;

/** Abandons the form that is being checked, or the reading of the text, for this reason. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public Rejection(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  /** Whether there is no point in going on, since the rest would be past the limit too. */
  public boolean isPastLimit() {
    return diagnostic.code().equals(Code.LIMIT.spelling());
  }
}
