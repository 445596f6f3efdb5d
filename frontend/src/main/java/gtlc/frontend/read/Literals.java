package gtlc.frontend.read;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.tree.Literal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HexFormat;
import java.util.List;

/** The values of the atoms that are not names. Throws a {@link Rejection} if there is none. */
public final class Literals {
  private static final List<String> CHARACTER_NAMES =
      List.of("nul", "backspace", "tab", "newline", "vtab", "page", "return", "space", "rubout");
  private static final String NAMED_CHARACTERS = "\0\b\t\n\013\f\r \177";

  /** Exact division takes quadratic time, and no double needs this many digits. */
  private static final int MAX_FRACTION_LENGTH = 2_000;

  private Literals() {}

  public static Literal value(Datum.Atom atom) {
    return switch (atom.kind()) {
      case INTEGER -> new Literal.OfInt(integer(atom));
      case DECIMAL -> new Literal.OfFloat(Double.parseDouble(withoutPrefix(atom)));
      case FRACTION -> new Literal.OfFloat(fraction(atom));
      case BOOLEAN -> new Literal.OfBool(atom.text().startsWith("#t"));
      case CHARACTER -> new Literal.OfChar(character(atom));
      case STRING ->
          throw bad(
              atom,
              "a string is not a value",
              "a string can only label a cast, as in (ann e T \"label\")");
      case NAME -> throw new IllegalArgumentException(atom.text());
    };
  }

  public static long integer(Datum atom) {
    try {
      return Long.parseLong(atom.text());
    } catch (NumberFormatException tooLarge) {
      throw bad(
          atom,
          "the integer " + atom.quoted() + " does not fit in 64 bits",
          "an Int is from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE + "; add `.0` for a Float");
    }
  }

  /** The text between the quotes. A backslash that starts no escape stands for itself. */
  public static String string(Datum atom) {
    String text = atom.text().replace("\r\n", "\n").replace('\r', '\n');
    StringBuilder out = new StringBuilder();
    for (int i = 1; i < text.length() - 1; i++) {
      int escape = text.charAt(i) == '\\' ? "\"\\ntr".indexOf(text.charAt(i + 1)) : -1;
      if (escape < 0) {
        out.append(text.charAt(i));
      } else {
        out.append("\"\\\n\t\r".charAt(escape));
        i++;
      }
    }
    return out.toString();
  }

  private static String withoutPrefix(Datum number) {
    String text = number.text();
    return text.startsWith("#i") ? text.substring(2) : text;
  }

  private static double fraction(Datum atom) {
    String text = withoutPrefix(atom);
    if (text.length() > MAX_FRACTION_LENGTH) {
      String message = "this fraction is longer than the limit of " + MAX_FRACTION_LENGTH;
      throw new Rejection(Code.LIMIT.at(atom.span(), message + " characters"));
    }
    int slash = text.indexOf('/');
    BigDecimal numerator = new BigDecimal(text.substring(0, slash));
    BigDecimal denominator = new BigDecimal(text.substring(slash + 1));
    if (denominator.signum() == 0) {
      throw bad(
          atom, "the fraction " + atom.quoted() + " divides by zero", "infinity is (fl/ 1.0 0.0)");
    }
    // With these many digits, rounding the quotient twice gives what rounding it once would.
    return numerator.divide(denominator, new MathContext(60 + 4 * text.length())).doubleValue();
  }

  private static int character(Datum atom) {
    String name = atom.text().substring(2);
    int named = CHARACTER_NAMES.indexOf(name);
    int codePoint;
    if (named >= 0) {
      codePoint = NAMED_CHARACTERS.charAt(named);
    } else if (name.codePointCount(0, name.length()) == 1) {
      // A line's end means the same however the file was saved.
      codePoint = name.equals("\r") ? '\n' : name.codePointAt(0);
    } else if (isCode(name)) {
      codePoint = HexFormat.fromHexDigits(name, 1, name.length());
    } else {
      throw bad(
          atom,
          atom.quoted() + " is not a character",
          "after `#\\` comes one character, a code such as u03BB, or one of: "
              + String.join(" ", CHARACTER_NAMES));
    }
    if (!Character.isValidCodePoint(codePoint)
        || Character.getType(codePoint) == Character.SURROGATE) {
      throw bad(
          atom,
          atom.quoted() + " is not a character",
          "codes go up to 10FFFF, without the surrogates D800 to DFFF");
    }
    return codePoint;
  }

  private static boolean isCode(String name) {
    boolean code = name.startsWith("u") && name.length() <= "u0010FFFF".length();
    for (int i = 1; code && i < name.length(); i++) {
      code = HexFormat.isHexDigit(name.charAt(i));
    }
    return code;
  }

  private static Rejection bad(Datum atom, String message, String hint) {
    return new Rejection(Code.BAD_LITERAL.at(atom.span(), message).withHint(hint));
  }
}
