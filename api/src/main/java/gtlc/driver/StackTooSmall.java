package gtlc.driver;

/** A pass has overflowed a stack that the host kept small, which is no bug. */
public final class StackTooSmall extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String limit;

  StackTooSmall(String limit) {
    super(limit, null, false, false);
    this.limit = limit;
  }

  /** One line, which names the limit. */
  public String explanation() {
    return "the program is nested too deeply for the stack that " + limit + " leaves";
  }
}
