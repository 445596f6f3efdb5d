package gtlc.runtime.value;

import org.jspecify.annotations.Nullable;

/**
 * A ★ in two parts, which spares a number its box.
 *
 * <p>Note [Late boxing]. The first part is a reference, and has the tag of the value as any ★ does.
 * If it is one of the two marks, the value is the number in the second part. Otherwise it is the
 * value itself, and the second part is the mark's own number, in case a JVM shares its box.
 */
@SuppressWarnings("ReferenceEquality")
public final class Unboxed {
  public static final long NO_INT = Long.MIN_VALUE;
  public static final double NO_FLOAT = Double.MIN_VALUE;

  private static final Object INT = NO_INT;
  private static final Object FLOAT = NO_FLOAT;

  private Unboxed() {}

  public static Object intMark() {
    return INT;
  }

  public static Object floatMark() {
    return FLOAT;
  }

  /** The number in a value whose tag has been checked. */
  public static long number(Object first, long second) {
    return first == INT ? second : (Long) first;
  }

  public static double number(Object first, double second) {
    return first == FLOAT ? second : (Double) first;
  }

  public static @Nullable Object whole(@Nullable Object first, long second) {
    return first == INT ? (Object) second : first;
  }

  public static @Nullable Object whole(@Nullable Object first, double second) {
    return first == FLOAT ? (Object) second : first;
  }
}
