package gtlc.cli;

/** The exit statuses of every command. */
final class ExitStatus {
  static final int OK = 0;
  static final int REFUTED = 1;
  static final int USAGE = 2;
  static final int REJECTED = 3;
  static final int RUNTIME_ERROR = 4;
  static final int INCONCLUSIVE = 5;
  static final int INTERNAL_ERROR = 70;

  private ExitStatus() {}
}
