package gtlc.runtime.outcome;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** How values are spelled. */
public final class Text {
  /** A double is a multiple of 2^-1074, so every later digit of its fraction is 0. */
  public static final int MOST_FRACTION_DIGITS = 1074;

  private static final int LIMB_BITS = 60;
  private static final long LIMB = 1L << LIMB_BITS;

  private Text() {}

  /** As C's {@code %.*f}: the exact binary value, rounded half to even. */
  public static String floatText(double value, int digits) {
    if (Double.isNaN(value)) {
      return "nan";
    }
    String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
    if (Double.isInfinite(value)) {
      return sign + "inf";
    }
    double magnitude = Math.abs(value);
    int significant = Math.min(digits, MOST_FRACTION_DIGITS);
    boolean fitsLimbs = magnitude == 0 || (magnitude >= 0x1p-68 && magnitude < 0x1p63);
    String text =
        fitsLimbs ? fixedPointText(magnitude, significant) : decimalText(magnitude, significant);
    return sign + text + "0".repeat(digits - significant);
  }

  /** Holds the fraction exactly in two limbs. Each multiplication by ten pushes one digit out. */
  private static String fixedPointText(double magnitude, int digits) {
    long whole = (long) magnitude;
    double scaled = (magnitude - (double) whole) * 0x1p60;
    long high = (long) scaled;
    long low = (long) ((scaled - (double) high) * 0x1p60);
    char[] fraction = new char[digits];
    for (int i = 0; i < digits; i++) {
      low *= 10;
      high = high * 10 + (low >>> LIMB_BITS);
      fraction[i] = (char) ('0' + (high >>> LIMB_BITS));
      low &= LIMB - 1;
      high &= LIMB - 1;
    }
    boolean odd = ((digits == 0 ? whole : fraction[digits - 1]) & 1) == 1;
    if (high > LIMB / 2 || (high == LIMB / 2 && (low != 0 || odd))) {
      int i = digits - 1;
      while (i >= 0 && fraction[i] == '9') {
        fraction[i--] = '0';
      }
      if (i >= 0) {
        fraction[i]++;
      } else {
        whole++;
      }
    }
    return digits == 0 ? Long.toString(whole) : whole + "." + new String(fraction);
  }

  private static String decimalText(double magnitude, int digits) {
    return new BigDecimal(magnitude).setScale(digits, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** The literal that reads as this character. One that cannot be seen goes by name or by code. */
  public static String charLiteral(int codePoint) {
    return "#\\"
        + switch (codePoint) {
          case 0 -> "nul";
          case '\b' -> "backspace";
          case '\t' -> "tab";
          case '\n' -> "newline";
          case 0x0B -> "vtab";
          case '\f' -> "page";
          case '\r' -> "return";
          case ' ' -> "space";
          case 0x7F -> "rubout";
          default ->
              isControl(codePoint) || Character.isSpaceChar(codePoint)
                  ? "u" + hexadecimal(codePoint)
                  : Character.toString(codePoint);
        };
  }

  /** The text with its control characters escaped, so that none reaches a terminal raw. */
  public static String printable(String text) {
    return escape(text, false);
  }

  /**
   * For source text, where an invisible character may be the very mistake. It escapes those too, in
   * a way that is no literal: {@code <U+200B>}.
   */
  public static String revealed(String text) {
    return escape(text, true);
  }

  private static String escape(String text, boolean reveals) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (reveals && isInvisible(c)) {
        result.append("<U+").append(hexadecimal(c)).append('>');
      } else if (isControl(c)) {
        result.append("\\u").append(hexadecimal(c));
      } else {
        result.appendCodePoint(c);
      }
    }
    return result.toString();
  }

  /** Whether {@link #revealed} escapes the character. */
  public static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return isControl(c) || type == Character.FORMAT || type == Character.SURROGATE;
  }

  /** The ISO controls, and the characters that end a line or turn the direction of the text. */
  private static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  private static String hexadecimal(int code) {
    String digits = Integer.toHexString(code).toUpperCase(Locale.ROOT);
    return "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }
}
