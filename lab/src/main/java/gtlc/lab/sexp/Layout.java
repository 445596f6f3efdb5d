package gtlc.lab.sexp;

import java.util.List;

/** Lays out data as source text, breaking the groups that do not fit on a line. */
public final class Layout {
  private static final int WIDTH = 100;
  private static final int DEEPEST_INDENT = 40;

  /** An item this short may share a line with the one before it. */
  private static final int SHORT = 30;

  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  private Layout() {}

  public static String of(List<Sexp> forms) {
    Layout layout = new Layout();
    for (Sexp form : forms) {
      layout.write(form, 0);
      layout.newLine(0);
    }
    return layout.text.toString();
  }

  private void write(Sexp sexp, int indent) {
    boolean fits = fits(sexp);
    text.append(sexp.text());
    if (!sexp.isGroup()) {
      return;
    }
    int inner = Math.min(indent + 2, DEEPEST_INDENT);
    int firstLine = lineStart;
    for (int i = 0; i < sexp.items().size(); i++) {
      Sexp item = sexp.items().get(i);
      boolean follows = item.width() <= SHORT || (i == 1 && lineStart == firstLine);
      if (i > 0 && (fits || (follows && fits(item)))) {
        text.append(' ');
      } else if (i > 0) {
        newLine(inner);
      }
      write(item, inner);
    }
    text.append(sexp.closer());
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
