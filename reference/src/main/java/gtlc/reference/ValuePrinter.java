package gtlc.reference;

import gtlc.frontend.type.Type;
import gtlc.runtime.io.Console;
import gtlc.runtime.outcome.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/**
 * Spells a value piece by piece. A tuple may be too deep for Java's stack, and through sharing too
 * long for any string.
 */
final class ValuePrinter {
  private static final int BRIEF_LENGTH = 60;
  private static final int FLOAT_DIGITS = 9;

  /** For each tuple that is open, innermost first, the fields still to come. */
  private final Deque<Iterator<Value>> openTuples = new ArrayDeque<>();

  private final FirstPiece firstPiece = new FirstPiece();

  private ValuePrinter() {}

  /** Prints the line for a top-level result, headed by the kind of its static type. */
  static void printResult(Value value, Type type, Console console, Budget budget) {
    Heading heading = Heading.of(type);
    console.print(heading.text());
    if (heading.showsValue()) {
      ValuePrinter printer = new ValuePrinter();
      console.print(printer.begin(value));
      while (printer.hasMore()) {
        budget.spendStep();
        console.print(printer.nextPiece());
      }
    }
    console.print("\n");
  }

  /** The value as it prints inside {@code Dynamic}, cut short enough for a message. */
  static String brief(Value value) {
    ValuePrinter printer = new ValuePrinter();
    StringBuilder text = new StringBuilder(printer.begin(value));
    while (text.codePointCount(0, text.length()) <= BRIEF_LENGTH) {
      if (!printer.hasMore()) {
        return text.toString();
      }
      text.append(printer.nextPiece());
    }
    return text.substring(0, text.offsetByCodePoints(0, BRIEF_LENGTH)) + "...";
  }

  private boolean hasMore() {
    return !openTuples.isEmpty();
  }

  private String nextPiece() {
    Iterator<Value> fields = openTuples.element();
    if (fields.hasNext()) {
      return " " + begin(fields.next());
    }
    openTuples.pop();
    return ")";
  }

  /** The first piece of a value, which is all of it unless it is a tuple. */
  private String begin(Value value) {
    return value.accept(firstPiece);
  }

  private final class FirstPiece implements Value.Visitor<String> {

    @Override
    public String visit(Value.Int integer) {
      return Long.toString(integer.value());
    }

    @Override
    public String visit(Value.Real real) {
      return Text.floatText(real.value(), FLOAT_DIGITS);
    }

    @Override
    public String visit(Value.Bool bool) {
      return bool.value() ? "#t" : "#f";
    }

    @Override
    public String visit(Value.Char character) {
      return Text.charLiteral(character.codePoint());
    }

    @Override
    public String visit(Value.Unit unit) {
      return "()";
    }

    @Override
    public String visit(Value.Tuple tuple) {
      openTuples.push(tuple.fields().iterator());
      return "(tuple";
    }

    @Override
    public String visit(Value.Injected injected) {
      return begin(injected.value());
    }

    @Override
    public String visit(Value.Function function) {
      return "#<function>";
    }

    @Override
    public String visit(Value.Store store) {
      return store.isBox() ? "#<box>" : "#<vector>";
    }
  }
}
