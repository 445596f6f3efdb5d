package gtlc.cli.shell;

/** The exit statuses of every command. */
public final class ExitStatus {
  public static final int OK = 0;
  public static final int REFUTED = 1;
  public static final int USAGE = 2;
  public static final int REJECTED = 3;
  public static final int RUNTIME_ERROR = 4;
  public static final int INCONCLUSIVE = 5;
  public static final int INTERNAL_ERROR = 70;

  private ExitStatus() {}
}
