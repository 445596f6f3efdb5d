package gtlc.reference.paper.reduction;

import gtlc.frontend.tree.Literal;
import gtlc.frontend.type.Type;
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
    Type head = type.unfold();
    if (head instanceof Type.Function || head instanceof Type.Store) {
      String store = head instanceof Type.Ref ? "GReference" : "GVector";
      console.print((head instanceof Type.Function ? "Function" : store) + " : ?\n");
      return;
    }
    String other = head instanceof Type.Tuple ? "Tuple" : "Dynamic";
    console.print((head instanceof Type.Base base ? base.spelling() : other) + " : ");
    if (!spell(value, this::printPiece)) {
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
    Op op = value.op();
    if (op instanceof Op.Inject || op instanceof Op.Guard) {
      return spell(value.part(0), out);
    } else if (op instanceof Op.Lit literal) {
      return out.test(constant(literal.value()));
    } else if (op instanceof Op.Address address) {
      return out.test(
          address.location().name().type() instanceof Type.Ref ? "#<box>" : "#<vector>");
    } else if (op instanceof Op.Lam) {
      return out.test("#<function>");
    }
    boolean wanted = out.test("(tuple");
    for (Abt field : value.parts()) {
      wanted = wanted && out.test(" ") && spell(field, out);
    }
    return wanted && out.test(")");
  }

  private static String constant(Literal literal) {
    return switch (literal.type()) {
      case INT -> Long.toString(((Literal.OfInt) literal).value());
      case FLOAT -> Text.floatText(((Literal.OfFloat) literal).value(), FLOAT_DIGITS);
      case BOOL -> ((Literal.OfBool) literal).value() ? "#t" : "#f";
      case CHAR -> Text.charLiteral(((Literal.OfChar) literal).codePoint());
      case UNIT -> "()";
    };
  }
}
