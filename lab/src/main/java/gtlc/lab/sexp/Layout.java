package gtlc.lab.sexp;

import java.util.List;
import java.util.Set;

/**
 * Lays out data as source text, breaking the groups that do not fit on a line as Scheme is broken.
 */
public final class Layout {
  private static final int WIDTH = 100;

  /** However deep it stands, a group this short is not broken. */
  private static final int SHORT = 40;

  private static final int DEEPEST_INDENT = 80;

  /** The forms whose first part stays beside the keyword. */
  private static final Set<String> HEADED =
      Set.of(
          "module",
          "define",
          "define-type",
          "lambda",
          "λ",
          "let",
          "let*",
          "letrec",
          "repeat",
          "if",
          "when",
          "unless",
          "switch");

  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  private Layout() {}

  public static String of(List<Sexp> forms) {
    Layout layout = new Layout();
    for (Sexp form : forms) {
      layout.write(form);
      layout.newLine(0);
    }
    return layout.text.toString();
  }

  private void write(Sexp sexp) {
    boolean fits = sexp.width() <= SHORT || fits(sexp);
    int column = text.length() - lineStart;
    text.append(sexp.text());
    if (!sexp.isGroup()) {
      return;
    }
    List<Sexp> items = sexp.items();
    int header = header(sexp);
    // A list of atoms is filled like a paragraph, and one of bindings is aligned.
    boolean isFilled = items.stream().noneMatch(Sexp::isGroup);
    int indent = column + (items.isEmpty() || items.get(0).isGroup() ? 1 : 2);
    for (int i = 0; i < items.size(); i++) {
      if (i > 0 && (fits || i < header || (isFilled && fits(items.get(i))))) {
        text.append(' ');
      } else if (i > 0) {
        newLine(Math.min(indent, DEEPEST_INDENT));
      }
      write(items.get(i));
    }
    text.append(sexp.closer());
  }

  /**
   * How many items stay on the first line: a keyword, what it binds or tests, and a {@code : T}.
   */
  private static int header(Sexp group) {
    List<Sexp> items = group.items();
    boolean isNamedLet = group.head().equals("let") && items.size() > 1 && !items.get(1).isGroup();
    int count = isNamedLet ? 3 : HEADED.contains(group.head()) ? 2 : 1;
    return count < items.size() && items.get(count).text().equals(":") ? count + 2 : count;
  }

  private boolean fits(Sexp sexp) {
    return text.length() - lineStart + sexp.width() < WIDTH;
  }

  private void newLine(int indent) {
    text.append('\n');
    lineStart = text.length();
    text.append(" ".repeat(indent));
  }
}
