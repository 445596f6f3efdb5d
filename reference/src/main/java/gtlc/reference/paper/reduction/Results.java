package gtlc.reference.paper.reduction;

import gtlc.frontend.tree.Literal;
import gtlc.frontend.type.Type;
import gtlc.reference.Heading;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.Op;
import gtlc.runtime.io.Console;
import gtlc.runtime.outcome.Text;
import java.util.function.Predicate;

/** Prints values as the surface language does. */
final class Results {
  private static final int BRIEF_LENGTH = 60;
  private static final int FLOAT_DIGITS = 9;

  /** A few steps can build a tuple too long to print, so printing has a budget too. */
  static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Console console;
  private long pieces;

  Results(Console console, long pieces) {
    this.console = console;
    this.pieces = pieces;
  }

  /** Prints the line for a top-level result of this static type. */
  void print(Abt value, Type type) {
    Heading heading = Heading.of(type);
    console.print(heading.text());
    if (heading.showsValue() && !spell(value, this::printPiece)) {
      throw new TooLong();
    }
    console.print("\n");
  }

  private boolean printPiece(String piece) {
    console.print(piece);
    return pieces-- > 0;
  }

  /** The start of a value, for a message. */
  static String brief(Abt value) {
    StringBuilder text = new StringBuilder();
    return spell(value, piece -> text.append(piece).codePoints().count() <= BRIEF_LENGTH)
        ? text.toString()
        : text.substring(0, text.offsetByCodePoints(0, BRIEF_LENGTH)) + "...";
  }

  /** Hands over pieces of text for as long as they are wanted, and says if all were. */
  private static boolean spell(Abt value, Predicate<String> out) {
    return ((Op.ValueForm) value.op())
        .acceptValue(
            new Op.ValueForm.Visitor<>() {

              @Override
              public Boolean visit(Op.Lit literal) {
                return out.test(constant(literal.value()));
              }

              @Override
              public Boolean visit(Op.Lam lambda) {
                return out.test("#<function>");
              }

              @Override
              public Boolean visit(Op.Inject inject) {
                return spell(value.part(0), out);
              }

              @Override
              public Boolean visit(Op.Tuple tuple) {
                boolean wanted = out.test("(tuple");
                for (Abt field : value.parts()) {
                  wanted = wanted && out.test(" ") && spell(field, out);
                }
                return wanted && out.test(")");
              }

              @Override
              public Boolean visit(Op.Guard guard) {
                return spell(value.part(0), out);
              }

              @Override
              public Boolean visit(Op.Address address) {
                return out.test(
                    address.location().name().type() instanceof Type.Ref ? "#<box>" : "#<vector>");
              }
            });
  }

  private static String constant(Literal literal) {
    return literal.accept(
        new Literal.Visitor<>() {

          @Override
          public String visit(Literal.OfInt integer) {
            return Long.toString(integer.value());
          }

          @Override
          public String visit(Literal.OfFloat number) {
            return Text.floatText(number.value(), FLOAT_DIGITS);
          }

          @Override
          public String visit(Literal.OfBool truth) {
            return truth.value() ? "#t" : "#f";
          }

          @Override
          public String visit(Literal.OfChar character) {
            return Text.charLiteral(character.codePoint());
          }

          @Override
          public String visit(Literal.OfUnit unit) {
            return "()";
          }
        });
  }
}
