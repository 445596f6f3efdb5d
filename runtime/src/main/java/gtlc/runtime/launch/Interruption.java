package gtlc.runtime.launch;

/** Ends work whose caller has been interrupted. See Note [Interrupts]. */
public final class Interruption extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Interruption() {
    super(null, null, false, false);
  }
}
