package gtlc.lab.results;

/** A benchmark cannot go on, for a reason that its user can put right. */
public final class BenchFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BenchFailure(String problem) {
    super(problem, null, false, false);
  }
}
