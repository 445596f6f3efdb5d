package gtlc.lab.grift;

import static gtlc.lab.grift.Forms.form;

import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Primitive;
import gtlc.lab.sexp.Sexp;
import gtlc.runtime.outcome.Text;
import java.util.Set;

/** Grift's spelling of literals, labels and primitives. */
final class Atoms {
  private static final int LAST_ASCII = 0x7F;
  private static final Set<Primitive> LACKING =
      Set.of(Primitive.BINARY_NOT, Primitive.FL_EXPT, Primitive.FL_TRUNCATE);

  private Atoms() {}

  static Sexp literal(Literal literal, Span place) {
    return literal.accept(
        new Literal.Visitor<Sexp>() {
          @Override
          public Sexp visit(Literal.OfInt integer) {
            return Sexp.atom(Long.toString(integer.value()));
          }

          @Override
          public Sexp visit(Literal.OfFloat number) {
            return inexact(number.value());
          }

          @Override
          public Sexp visit(Literal.OfBool truth) {
            return Sexp.atom(truth.value() ? "#t" : "#f");
          }

          @Override
          public Sexp visit(Literal.OfChar character) {
            String text = Text.charLiteral(character.codePoint());
            if (character.codePoint() > LAST_ASCII) {
              throw Untranslatable.at(
                  place, "Grift has no character beyond ASCII, such as " + text);
            }
            return Sexp.atom(text);
          }

          @Override
          public Sexp visit(Literal.OfUnit unit) {
            return form();
          }
        });
  }

  /** Without {@code #i}, Grift takes a whole number for an Int however it is written. */
  private static Sexp inexact(double number) {
    return Double.isInfinite(number)
        ? form("fl/", inexact(Math.signum(number)), inexact(0))
        : Sexp.atom("#i" + Double.toString(number).replace('E', 'e'));
  }

  static String label(String label) {
    String escaped = label.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r") + '"';
  }

  static String primitive(Primitive primitive, Span place) {
    String name = primitive.spelling();
    if (primitive.isTypeTest()) {
      throw Untranslatable.at(place, "Grift has no type tests, such as " + name);
    } else if (LACKING.contains(primitive)) {
      throw Untranslatable.at(place, "Grift has no " + name);
    }
    return name;
  }
}
