package gtlc.runtime.ops;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Vectors that hold each {@code Int} in 32 bits, or each {@code Char} in 16.
 *
 * <p>Note [Packed vectors]. The compiler only guesses that the elements will fit. One that does not
 * is spilled: its place holds a mark, and its value is in a second array, which the vector gets
 * then. So a wrong guess costs time and room, but never changes a value. Until a vector has that
 * array, a mark stands for itself.
 */
public final class PackedVectors {
  private static final int INT_MARK = Integer.MIN_VALUE;
  private static final char CHAR_MARK = Character.MAX_VALUE;

  /** Arrays compare by identity. Programs that run in one JVM share this map. */
  private static final Map<Object, long[]> SPILLED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * Nothing looks for a mark until this is set, and the JIT can take its test out of a loop. The
   * thread that spills is the one that uses the vector, so it need not be volatile.
   */
  private static boolean anySpilled;

  private PackedVectors() {}

  public static Object make(long length, long content, int site) {
    int[] vector = new int[Vectors.length(length, site)];
    if ((int) content != content) {
      Arrays.fill(vector, INT_MARK);
      addSpilled(vector, vector.length, content);
    } else if (content != 0) {
      Arrays.fill(vector, (int) content);
    }
    return vector;
  }

  public static Object make(long length, int content, int site) {
    char[] vector = new char[Vectors.length(length, site)];
    Arrays.fill(vector, (char) Math.min(content, CHAR_MARK));
    if (content > CHAR_MARK) {
      addSpilled(vector, vector.length, content);
    }
    return vector;
  }

  public static long get(int[] vector, long index, int site) {
    Vectors.check(index, vector.length, site);
    return anySpilled ? unpack(vector, (int) index) : vector[(int) index];
  }

  public static int get(char[] vector, long index, int site) {
    Vectors.check(index, vector.length, site);
    return anySpilled ? unpack(vector, (int) index) : vector[(int) index];
  }

  public static void set(int[] vector, long index, long content, int site) {
    Vectors.check(index, vector.length, site);
    store(vector, (int) index, content);
  }

  public static void set(char[] vector, long index, int content, int site) {
    Vectors.check(index, vector.length, site);
    store(vector, (int) index, content);
  }

  static boolean hasSpilled(Object vector) {
    return anySpilled && SPILLED.containsKey(vector);
  }

  private static void store(int[] vector, int index, long content) {
    if (anySpilled || (int) content != content) {
      pack(vector, index, content);
    } else {
      vector[index] = (int) content;
    }
  }

  private static void store(char[] vector, int index, int content) {
    if (anySpilled || content > CHAR_MARK) {
      pack(vector, index, content);
    } else {
      vector[index] = (char) content;
    }
  }

  private static void pack(int[] vector, int index, long content) {
    vector[index] = (int) content == content ? (int) content : INT_MARK;
    if (vector[index] == INT_MARK) {
      spilled(vector, vector.length, INT_MARK)[index] = content;
    }
  }

  private static void pack(char[] vector, int index, int content) {
    vector[index] = (char) Math.min(content, CHAR_MARK);
    if (vector[index] == CHAR_MARK) {
      spilled(vector, vector.length, CHAR_MARK)[index] = content;
    }
  }

  private static long unpack(int[] vector, int index) {
    int packed = vector[index];
    return packed == INT_MARK ? spilled(vector, vector.length, INT_MARK)[index] : packed;
  }

  private static int unpack(char[] vector, int index) {
    int packed = vector[index];
    return packed == CHAR_MARK ? (int) spilled(vector, vector.length, CHAR_MARK)[index] : packed;
  }

  private static long[] spilled(Object vector, int length, long mark) {
    long[] values = SPILLED.get(vector);
    return values != null ? values : addSpilled(vector, length, mark);
  }

  private static long[] addSpilled(Object vector, int length, long content) {
    long[] values = new long[length];
    Arrays.fill(values, content);
    SPILLED.put(vector, values);
    anySpilled = true;
    return values;
  }
}
