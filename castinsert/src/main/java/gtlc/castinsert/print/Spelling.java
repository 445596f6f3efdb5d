package gtlc.castinsert.print;

import gtlc.frontend.tree.Literal;
import gtlc.frontend.type.Type;
import gtlc.runtime.outcome.Text;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** How names, strings and constants are spelled in the text form. */
public final class Spelling {
  public static final Map<String, Type> BUILT_IN_TYPES =
      Map.of(
          "Dyn", Type.Dyn.DYN,
          "Int", Type.Base.INT,
          "ℕ", Type.Base.INT,
          "Float", Type.Base.FLOAT,
          "Bool", Type.Base.BOOL,
          "𝔹", Type.Base.BOOL,
          "Char", Type.Base.CHAR,
          "Unit", Type.Base.UNIT);

  private static final Set<String> KEYWORDS =
      Set.of(
          ("source type let letrec and do print in if then else switch case repeat from below with"
                  + " blame cast guard tuple true false unit Tuple Ref Vect MRef MVect")
              .split(" "));

  /** The grammar's LETTER: Latin, Greek without λ and μ, and Cyrillic. */
  private static final String LETTER = "A-Za-z_À-ÖØ-öø-ƚΑ-Ωα-κν-ωЀ-џ";

  private static final Pattern NAME =
      Pattern.compile("[" + LETTER + "](?:-?+[" + LETTER + "0-9₀-₉'′])*+");

  private static final Pattern CODE = Pattern.compile("u\\{([0-9A-Fa-f]{1,6})}");

  private Spelling() {}

  /** The name as it is, or between backticks if it would not read as one name. */
  static String name(String name) {
    return NAME.matcher(name).matches() && !KEYWORDS.contains(name) ? name : quote(name, '`');
  }

  static String string(String text) {
    return quote(text, '"');
  }

  static String constant(Literal literal) {
    return literal.accept(
        new Literal.Visitor<>() {

          @Override
          public String visit(Literal.OfInt integer) {
            return Long.toString(integer.value());
          }

          @Override
          public String visit(Literal.OfFloat number) {
            return floatConstant(number.value());
          }

          @Override
          public String visit(Literal.OfBool truth) {
            return Boolean.toString(truth.value());
          }

          @Override
          public String visit(Literal.OfChar character) {
            return quote(Character.toString(character.codePoint()), '\'');
          }

          @Override
          public String visit(Literal.OfUnit unit) {
            return "unit";
          }
        });
  }

  /** Enough digits to read back as the very same number. */
  private static String floatConstant(double value) {
    if (Double.isNaN(value)) {
      return "+nan";
    } else if (Double.isInfinite(value)) {
      return value > 0 ? "+inf" : "-inf";
    }
    return Double.toString(value).replace('E', 'e');
  }

  public static double readFloat(String text) {
    return switch (text) {
      case "+nan" -> Double.NaN;
      case "+inf" -> Double.POSITIVE_INFINITY;
      case "-inf" -> Double.NEGATIVE_INFINITY;
      default -> Double.parseDouble(text);
    };
  }

  private static String quote(String text, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int c : text.codePoints().toArray()) {
      String character = Character.toString(c);
      // A name never holds a bare space, so that a line may break at any space in a type.
      boolean blank = Character.isSpaceChar(c) && (c != ' ' || quote == '`');
      if (c == quote || c == '\\') {
        out.append('\\').append(character);
      } else if (blank || !Text.revealed(character).equals(character)) {
        out.append("\\u{").append(Integer.toHexString(c)).append('}');
      } else {
        out.append(character);
      }
    }
    return out.append(quote).toString();
  }

  /** The text between the quotes of a token; nothing if it has a bad escape. */
  public static Optional<String> unquote(String token) {
    StringBuilder out = new StringBuilder();
    int end = token.length() - 1;
    int at = 1;
    while (at < end) {
      char c = token.charAt(at++);
      if (c != '\\') {
        out.append(c);
      } else if ("\\\"'`".indexOf(token.charAt(at)) >= 0) {
        out.append(token.charAt(at++));
      } else {
        var code = CODE.matcher(token).region(at, end);
        if (!code.lookingAt() || !Character.isValidCodePoint(Integer.parseInt(code.group(1), 16))) {
          return Optional.empty();
        }
        out.appendCodePoint(Integer.parseInt(code.group(1), 16));
        at = code.end();
      }
    }
    return Optional.of(out.toString());
  }
}
