package gtlc.lab.generate;

import java.util.List;

/** Lays out data as source text, breaking the groups that do not fit on a line. */
final class Layout {
  private static final int WIDTH = 100;
  private static final int DEEPEST_INDENT = 40;

  /** An item this short may share a line with the one before it. */
  private static final int SHORT = 30;

  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  private Layout() {}

  static String of(List<Datum> forms) {
    Layout layout = new Layout();
    for (Datum form : forms) {
      layout.write(form, 0);
      layout.newLine(0);
    }
    return layout.text.toString();
  }

  private void write(Datum datum, int indent) {
    boolean fits = fits(datum);
    text.append(datum.text());
    if (!datum.isGroup()) {
      return;
    }
    int inner = Math.min(indent + 2, DEEPEST_INDENT);
    int firstLine = lineStart;
    for (int i = 0; i < datum.items().size(); i++) {
      Datum item = datum.items().get(i);
      boolean follows = item.width() <= SHORT || (i == 1 && lineStart == firstLine);
      if (i > 0 && (fits || (follows && fits(item)))) {
        text.append(' ');
      } else if (i > 0) {
        newLine(inner);
      }
      write(item, inner);
    }
    text.append(datum.closer());
  }

  private boolean fits(Datum datum) {
    return text.length() - lineStart + datum.width() < WIDTH;
  }

  private void newLine(int indent) {
    text.append('\n');
    lineStart = text.length();
    text.append(" ".repeat(indent));
  }
}
