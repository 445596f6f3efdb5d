package gtlc.runtime.value;

import gtlc.runtime.io.Console;
import gtlc.runtime.outcome.Text;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Spells the values of compiled code as they print inside {@code Dynamic}. */
public final class Printer {
  private static final int ABBREVIATED = 60;
  private static final int CHUNK = 1 << 12;

  /** Values to spell, and strings to copy. A stack of our own, as a result may be of any depth. */
  private final ArrayDeque<Object> pending = new ArrayDeque<>();

  private Printer(@Nullable Object value) {
    push(value);
  }

  public static void printResult(Console console, @Nullable Object value, String heading) {
    console.print(heading);
    Printer printer = new Printer(value);
    while (!printer.pending.isEmpty()) {
      console.print(printer.next(CHUNK));
    }
    console.print("\n");
  }

  public static String abbreviate(@Nullable Object value) {
    String text = new Printer(value).next(2 * ABBREVIATED + 1);
    return text.codePointCount(0, text.length()) <= ABBREVIATED
        ? text
        : text.substring(0, text.offsetByCodePoints(0, ABBREVIATED)) + "...";
  }

  private void push(@Nullable Object value) {
    pending.push(value == null ? "()" : value);
  }

  /** The next stretch of text: at least this long, unless it is the last. */
  private String next(int length) {
    StringBuilder text = new StringBuilder();
    while (!pending.isEmpty() && text.length() < length) {
      text.append(open(pending.pop()));
    }
    return text.toString();
  }

  /** The text that starts an item. The rest of a tuple is left pending. */
  private String open(Object item) {
    if (item instanceof String || item instanceof Long) {
      return item.toString();
    } else if (item instanceof Boolean truth) {
      return truth ? "#t" : "#f";
    } else if (item instanceof Double number) {
      return Text.floatText(number, 9);
    } else if (item instanceof Integer codePoint) {
      return Text.charLiteral(codePoint);
    } else if (item instanceof Tuple tuple) {
      pending.push(")");
      for (int i = tuple.width() - 1; i >= 0; i--) {
        push(tuple.field(i));
        pending.push(" ");
      }
      return "(tuple";
    }
    int kind = Tags.kind(Tags.of(item));
    return kind == Tags.BOX ? "#<box>" : kind == Tags.VECTOR ? "#<vector>" : "#<function>";
  }
}
