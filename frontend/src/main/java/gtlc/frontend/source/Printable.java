package gtlc.frontend.source;

import java.util.Locale;

/** Makes text from a source file safe to print: no character in it can steer a terminal. */
public final class Printable {
  private static final int MAX_NAME_LENGTH = 60;

  private Printable() {}

  /** The text, with each control character replaced by its code, such as {@code <U+001B>}. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      append(out, codePoint);
      i += Character.charCount(codePoint);
    }
    return out.toString();
  }

  /** A name or a literal for a message: escaped, and cut short if it is very long. */
  public static String name(String name) {
    if (name.length() <= 2 * MAX_NAME_LENGTH) {
      return escape(name);
    }
    return escape(name.substring(0, name.offsetByCodePoints(0, MAX_NAME_LENGTH))) + "…";
  }

  /** {@link #name}, between backticks. */
  public static String quote(String name) {
    return "`" + name(name) + "`";
  }

  static void append(StringBuilder out, int codePoint) {
    if (isControl(codePoint)) {
      String digits = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
      out.append("<U+").append("0".repeat(Math.max(0, 4 - digits.length()))).append(digits);
      out.append('>');
    } else {
      out.appendCodePoint(codePoint);
    }
  }

  /** Format characters count, as they are invisible and some reverse the direction of a line. */
  static boolean isControl(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }
}
