package gtlc.lab.sexp;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Puts source text together. A part that is a list is spliced in, and an empty one left out. */
public final class Syntax {
  private Syntax() {}

  public static String form(Object... parts) {
    return join(new StringJoiner(" ", "(", ")"), List.of(parts)).toString();
  }

  public static String clause(Object... parts) {
    return join(new StringJoiner(" ", "[", "]"), List.of(parts)).toString();
  }

  /** A {@code let} of one variable, whose type is inferred. */
  public static String let(String name, String value, Object... body) {
    return form("let", form(clause(name, value)), List.of(body));
  }

  /** Maps in order, which a stream does not promise, because making text throws the dice. */
  public static <T, U> List<U> each(List<T> items, Function<T, U> maker) {
    List<U> made = new ArrayList<>();
    for (T item : items) {
      made.add(maker.apply(item));
    }
    return made;
  }

  private static StringJoiner join(StringJoiner text, List<?> parts) {
    for (Object part : parts) {
      if (part instanceof List<?> list) {
        join(text, list);
      } else if (!part.equals("")) {
        text.add(part.toString());
      }
    }
    return text;
  }
}
