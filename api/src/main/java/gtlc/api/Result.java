package gtlc.api;

import org.jspecify.annotations.Nullable;

/** How a run ended, or {@link Rejected} if it never began. */
@SuppressWarnings("exports") // Callers do not need the nullness annotations.
public sealed interface Result
    permits Result.Finished,
        Result.OutputClosed,
        Result.Blamed,
        Result.Failed,
        Result.Inconclusive,
        Rejected {
  /** The status with which the command line would exit. */
  default int exitStatus() {
    return 0;
  }

  /**
   * What the command line would print on standard error, less any warning: nothing, or whole lines.
   */
  default String text() {
    return "";
  }

  /** The program ran to its end. */
  record Finished() implements Result {}

  /** The program was stopped because the pipe that it wrote to was closed. */
  record OutputClosed() implements Result {}

  /**
   * A cast failed.
   *
   * @param context whether the code that used the cast value is at fault, rather than the value
   * @param label the string of the ascription, if it has one
   * @param mismatch the failed check, or null for a {@code blame} term in a {@code .cast} file
   */
  record Blamed(
      Position position,
      boolean context,
      @Nullable String label,
      @Nullable Mismatch mismatch,
      String text)
      implements Result {
    @Override
    public int exitStatus() {
      return 1;
    }
  }

  /** Two ground types in source syntax, and the offending value, which may be cut short. */
  record Mismatch(String expected, String actual, String value) {}

  /** A run-time error. Running out of stack or memory and failing to write have no position. */
  record Failed(@Nullable Position position, String cause, String text) implements Result {
    @Override
    public int exitStatus() {
      return 4;
    }
  }

  /** The step budget ran out, or the calling thread was interrupted. */
  record Inconclusive(String text) implements Result {
    @Override
    public int exitStatus() {
      return 5;
    }
  }
}
