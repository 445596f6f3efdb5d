package gtlc.runtime.ops;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Vectors of numbers or booleans that are used again, once they are dead, in place of new ones. */
public final class Spares {
  /** A shorter vector is made as fast as it is cleared. */
  private static final int SHORTEST = 32;

  /** A spare outlives its last use, so it must be small. */
  private static final int LONGEST = 1 << 15;

  private Spares() {}

  /** The vector, if it is worth keeping. */
  public static @Nullable Object keep(Object vector) {
    int length = Array.getLength(vector);
    return length >= SHORTEST && length <= LONGEST ? vector : null;
  }

  /** Whether the spare can stand for a new vector of zeros. If so, it is cleared. */
  public static boolean renew(@Nullable Object spare, long length) {
    if (spare == null || Array.getLength(spare) != length) {
      return false;
    } else if (spare instanceof int[] packed) {
      Arrays.fill(packed, 0);
    } else if (spare instanceof long[] integers) {
      Arrays.fill(integers, 0);
    } else if (spare instanceof double[] floats) {
      Arrays.fill(floats, 0);
    } else {
      Arrays.fill((boolean[]) spare, false);
    }
    return true;
  }
}
