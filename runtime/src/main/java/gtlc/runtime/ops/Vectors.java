package gtlc.runtime.ops;

import gtlc.runtime.failure.Failure;
import gtlc.runtime.outcome.Fault;
import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Vectors are plain JVM arrays. These operations add 64-bit indexes and located errors. */
public final class Vectors {
  /** A loop does fewer as soon as a call would. */
  private static final int SHORTEST_COPY = 4;

  private Vectors() {}

  public static Object make(long length, long content, int site) {
    long[] vector = new long[length(length, site)];
    if (content != 0) {
      Arrays.fill(vector, content);
    }
    return vector;
  }

  public static Object make(long length, double content, int site) {
    double[] vector = new double[length(length, site)];
    if (Double.doubleToRawLongBits(content) != 0) {
      Arrays.fill(vector, content);
    }
    return vector;
  }

  public static Object make(long length, boolean content, int site) {
    boolean[] vector = new boolean[length(length, site)];
    if (content) {
      Arrays.fill(vector, true);
    }
    return vector;
  }

  public static Object make(long length, int content, int site) {
    int[] vector = new int[length(length, site)];
    Arrays.fill(vector, content);
    return vector;
  }

  public static Object make(long length, @Nullable Object content, int site) {
    @Nullable Object[] vector = new Object[length(length, site)];
    Arrays.fill(vector, content);
    return vector;
  }

  public static long get(long[] vector, long index, int site) {
    check(index, vector.length, site);
    return vector[(int) index];
  }

  public static double get(double[] vector, long index, int site) {
    check(index, vector.length, site);
    return vector[(int) index];
  }

  public static boolean get(boolean[] vector, long index, int site) {
    check(index, vector.length, site);
    return vector[(int) index];
  }

  public static int get(int[] vector, long index, int site) {
    check(index, vector.length, site);
    return vector[(int) index];
  }

  public static @Nullable Object get(@Nullable Object[] vector, long index, int site) {
    check(index, vector.length, site);
    return vector[(int) index];
  }

  public static void set(long[] vector, long index, long content, int site) {
    check(index, vector.length, site);
    vector[(int) index] = content;
  }

  public static void set(double[] vector, long index, double content, int site) {
    check(index, vector.length, site);
    vector[(int) index] = content;
  }

  public static void set(boolean[] vector, long index, boolean content, int site) {
    check(index, vector.length, site);
    vector[(int) index] = content;
  }

  public static void set(int[] vector, long index, int content, int site) {
    check(index, vector.length, site);
    vector[(int) index] = content;
  }

  public static void set(
      @Nullable Object[] vector, long index, @Nullable Object content, int site) {
    check(index, vector.length, site);
    vector[(int) index] = content;
  }

  /**
   * Does what a loop would that copies the elements in order, and gives true, or does nothing.
   * Where the target overlaps the source from above, that loop would read what it has written.
   */
  @SuppressWarnings("ReferenceEquality")
  public static boolean copy(Object source, long from, Object target, long to, long count) {
    boolean isPlain =
        count >= SHORTEST_COPY
            && from >= 0
            && to >= 0
            && count <= Array.getLength(source) - from
            && count <= Array.getLength(target) - to
            && (source != target || to <= from)
            && !PackedVectors.hasSpilled(source)
            && !PackedVectors.hasSpilled(target);
    if (isPlain) {
      System.arraycopy(source, (int) from, target, (int) to, (int) count);
    }
    return isPlain;
  }

  /**
   * Compares as {@code int}, so that the JIT takes it for the array's own range check.
   *
   * <p>Note [Checks that the first compiler inlines]. HotSpot's C1 inlines no method whose stack
   * and locals, besides its parameters, take more than four slots. So a check is a statement of its
   * own, and not an operand with others waiting beneath it.
   */
  static void check(long index, int length, int site) {
    if ((int) index != index || (int) index < 0 || (int) index >= length) {
      throw badIndex(index, length, site);
    }
  }

  private static RuntimeException badIndex(long index, int length, int site) {
    return Failure.error(site, Fault.index(index, length));
  }

  static int length(long length, int site) {
    if (length < 0) {
      throw Failure.error(site, Fault.negativeLength(length));
    }
    // No JVM grants the longest array, so a longer request runs out of memory too.
    return (int) Math.min(length, Integer.MAX_VALUE);
  }
}
