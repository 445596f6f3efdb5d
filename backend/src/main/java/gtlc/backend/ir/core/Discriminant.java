package gtlc.backend.ir.core;

/**
 * A constant in the first field of a tuple, by which a program tells the cases of a sum type apart.
 * It is known by its identity.
 */
public final class Discriminant {
  private final Object value;
  private final long bit;

  /** The value is a {@code Long} or a {@code Boolean}, and each has a number of its own. */
  public Discriminant(Object value, int number) {
    this.value = value;
    this.bit = 1L << number;
  }

  public Object value() {
    return value;
  }

  /** Its place in a set of discriminants. */
  public long bit() {
    return bit;
  }
}
