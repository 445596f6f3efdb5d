package gtlc.lab.grift;

import gtlc.lab.sexp.Sexp;
import java.util.ArrayList;
import java.util.List;

/** Puts Grift's forms together. A part is an atom's text, a form, or a list that is spliced in. */
final class Forms {
  private Forms() {}

  static Sexp form(Object... parts) {
    return Sexp.group("(", items(List.of(parts)));
  }

  static Sexp clause(Object... parts) {
    return Sexp.group("[", items(List.of(parts)));
  }

  /** An expression as the body of a form that may have several. */
  static List<Sexp> body(Sexp expression) {
    List<Sexp> items = expression.items();
    return expression.head().equals("begin") ? items.subList(1, items.size()) : List.of(expression);
  }

  private static List<Sexp> items(List<?> parts) {
    List<Sexp> items = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof List<?> list) {
        items.addAll(items(list));
      } else {
        items.add(part instanceof Sexp sexp ? sexp : Sexp.atom((String) part));
      }
    }
    return items;
  }
}
