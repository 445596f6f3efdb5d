package gtlc.backend.abi;

/** The limits of a class file and of HotSpot that shape the code. */
public final class JvmLimits {
  /** HotSpot does not compile a longer method. */
  public static final int HUGE_METHOD_BYTES = 8000;

  /** A method has 255 slots for its parameters, and a number takes two. */
  private static final int MAX_OPERANDS = 64;

  /** What is left of those slots for the variables that a function captures. */
  public static final int MAX_CAPTURED = 32;

  private JvmLimits() {}

  /** Whether so many arguments or fields travel boxed, in one array. */
  public static boolean isWide(int count) {
    return count > MAX_OPERANDS;
  }
}
