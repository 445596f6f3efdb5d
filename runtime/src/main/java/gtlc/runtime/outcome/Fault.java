package gtlc.runtime.outcome;

import java.util.Objects;

/** A run-time error. The message is the cause; the engine that catches it adds the place. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Fault(String cause) {
    super(cause, null, false, false);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }

  public static Fault divisionByZero() {
    return new Fault("division by zero");
  }

  public static Fault index(long index, long length) {
    return new Fault("index " + index + " is out of range for a vector of length " + length);
  }

  public static Fault negativeLength(long length) {
    return new Fault("a vector cannot have the negative length " + length);
  }

  public static Fault notAChar(long code) {
    return new Fault(
        code + " is not the code of a character (0 to 1114111, without 55296 to 57343)");
  }

  public static Fault readTooEarly(String name) {
    return new Fault("`" + Text.printable(name) + "` is read before its value is made");
  }
}
