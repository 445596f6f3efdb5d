package gtlc.lab.process;

/** The host did not let a helper start, which is no bug in gtlc. */
public final class StartFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  StartFailure(String reason) {
    super("a second JVM did not start: " + reason, null, false, false);
  }
}
