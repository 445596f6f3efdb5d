package gtlc.runtime.value;

import org.jspecify.annotations.Nullable;

/**
 * Ground types as numbers.
 *
 * <p>Note [The class is the tag]. A value in a ★ is an ordinary object whose class tells its ground
 * type: {@code Long}, {@code Double}, {@code Boolean}, {@code Integer} for a character, null for
 * unit, an array for a vector, and a {@link Tagged} for the rest. So an injection is at most a
 * boxing, and a projection is a class check.
 */
public final class Tags {
  public static final int UNIT = 0;
  public static final int INT = 1;
  public static final int FLOAT = 2;
  public static final int BOOL = 3;
  public static final int CHAR = 4;
  public static final int BOX = 5;
  public static final int VECTOR = 6;
  public static final int MBOX = 7;
  public static final int MVECTOR = 8;

  // From here on, functions of each arity alternate with tuples of each width.
  private static final int FIRST_SIZED = 10;

  // Kinds, besides the tags above. See kind.
  public static final int FUNCTION = FIRST_SIZED;
  public static final int TUPLE = FIRST_SIZED + 1;

  /** A longer name is abbreviated, just as the compiler does in its own messages. */
  private static final int MAX_NAME_LENGTH = 200;

  private Tags() {}

  public static int function(int arity) {
    return FIRST_SIZED + 2 * arity;
  }

  public static int tuple(int width) {
    return FIRST_SIZED + 2 * width + 1;
  }

  public static boolean isBase(int tag) {
    return tag >= UNIT && tag <= CHAR;
  }

  public static boolean isFunction(int tag) {
    return tag >= FIRST_SIZED && tag % 2 == 0;
  }

  public static boolean isTuple(int tag) {
    return tag >= FIRST_SIZED && tag % 2 == 1;
  }

  public static boolean isStore(int tag) {
    return tag >= BOX && tag <= MVECTOR;
  }

  /** What a type test sees of a tag: neither its arity or width, nor whether it is monotonic. */
  public static int kind(int tag) {
    return switch (tag) {
      case MBOX -> BOX;
      case MVECTOR -> VECTOR;
      default -> tag < FIRST_SIZED ? tag : FIRST_SIZED + tag % 2;
    };
  }

  public static boolean hasKind(@Nullable Object value, int kind) {
    return kind(of(value)) == kind;
  }

  /** The arity of a function's tag, or the width of a tuple's. */
  public static int size(int tag) {
    return (tag - FIRST_SIZED) / 2;
  }

  /**
   * Whether values cross this part of a value against the direction of a cast, so that blame flips.
   */
  public static boolean isIncoming(int tag, int part, int parts) {
    return !isTuple(tag) && part < parts - 1;
  }

  public static int of(@Nullable Object value) {
    if (value == null) {
      return UNIT;
    } else if (value instanceof Long) {
      return INT;
    } else if (value instanceof Double) {
      return FLOAT;
    } else if (value instanceof Boolean) {
      return BOOL;
    } else if (value instanceof Tagged tagged) {
      return tagged.tag();
    }
    return value instanceof Integer ? CHAR : VECTOR;
  }

  /** The ground type in source syntax. */
  public static String name(int tag) {
    return switch (tag) {
      case UNIT -> "Unit";
      case INT -> "Int";
      case FLOAT -> "Float";
      case BOOL -> "Bool";
      case CHAR -> "Char";
      case BOX -> "(Ref Dyn)";
      case VECTOR -> "(Vect Dyn)";
      case MBOX -> "(MRef Dyn)";
      case MVECTOR -> "(MVect Dyn)";
      default -> {
        String whole = sizedName(tag, "Dyn ".repeat(size(tag)));
        yield whole.length() <= MAX_NAME_LENGTH ? whole : sizedName(tag, "Dyn ".repeat(8) + "… ");
      }
    };
  }

  private static String sizedName(int tag, String parts) {
    return isTuple(tag) ? "(Tuple " + parts.strip() + ")" : "(" + parts + "-> Dyn)";
  }
}
