package gtlc.runtime.ops;

import gtlc.runtime.failure.Failure;
import gtlc.runtime.outcome.Fault;

/** The primitives that are more than an instruction or a JDK method. A site locates an error. */
public final class Primitives {
  private Primitives() {}

  public static long divide(long dividend, long divisor, int site) {
    requireNonZero(divisor, site);
    return dividend / divisor;
  }

  public static long remainder(long dividend, long divisor, int site) {
    requireNonZero(divisor, site);
    return dividend % divisor;
  }

  /** See Note [Checks that the first compiler inlines]. */
  private static void requireNonZero(long divisor, int site) {
    if (divisor == 0) {
      throw Failure.error(site, Fault.divisionByZero());
    }
  }

  /** C's {@code pow}, which differs from Java's on 1 and -1. */
  public static double power(double base, double exponent) {
    double result = Math.pow(base, exponent);
    boolean isOne =
        Double.isNaN(result) && (base == 1 || (base == -1 && Double.isInfinite(exponent)));
    return isOne ? 1 : result;
  }

  public static double min(double a, double b) {
    return Double.isNaN(a) ? b : Double.isNaN(b) ? a : Math.min(a, b);
  }

  public static double max(double a, double b) {
    return Double.isNaN(a) ? b : Double.isNaN(b) ? a : Math.max(a, b);
  }

  /** Halves go away from zero. */
  public static double round(double value) {
    double magnitude = Math.abs(value);
    double whole = Math.floor(magnitude);
    return Math.copySign(magnitude - whole >= 0.5 ? whole + 1 : whole, value);
  }

  public static double truncate(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  public static int toChar(long code, int site) {
    if (code < 0
        || code > Character.MAX_CODE_POINT
        || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE)) {
      throw Failure.error(site, Fault.notAChar(code));
    }
    return (int) code;
  }
}
