package gtlc.runtime.launch;

/** Ends work whose caller has been interrupted. See Note [Interrupts]. */
public final class Interruption extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Interruption() {
    super(null, null, false, false);
  }

  /** Declared as RuntimeException so that verifying a caller does not load this class. */
  public static RuntimeException create() {
    return new Interruption();
  }
}
