package gtlc.frontend.source;

import gtlc.runtime.outcome.Text;

/** Draws a span's first line with carets under it, looking only at the text near the span. */
final class Excerpt {
  /**
   * A line of more chars is cut to a window of this many, which starts a little before the span.
   */
  private static final int WINDOW = 120;

  private static final int LEAD = 40;
  private static final int TAB_STOP = 4;

  /** The first and last code point of each main range that a terminal draws two cells wide. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F,
    0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000,
    0x3FFFD
  };

  private final String text;
  private final StringBuilder out = new StringBuilder();
  private int cells;

  private Excerpt(String text) {
    this.text = text;
  }

  static String of(Span span) {
    return new Excerpt(span.source().text()).draw(span);
  }

  private String draw(Span span) {
    int lineStart = span.source().lineStart(span.line());
    int lineEnd = span.source().lineEnd(span.line());
    int start = span.startOffset();
    int from = boundary(Math.max(lineStart, Math.min(start - LEAD, lineEnd - WINDOW)));
    int to = boundary(Math.min(lineEnd, from + WINDOW));
    int end = Math.max(start, Math.min(span.endOffset(), to));

    String number = "  " + span.line();
    out.append(number).append(" | ");
    if (from > lineStart) {
      append('…');
    }
    append(from, start);
    int indent = cells;
    append(start, end);
    int carets = Math.max(1, cells - indent);
    append(end, to);
    out.append(to < lineEnd ? "…\n" : "\n");
    out.append(" ".repeat(number.length())).append(" | ").append(" ".repeat(indent));
    return out.append("^".repeat(carets)).append('\n').toString();
  }

  /** The offset, moved off the middle of a surrogate pair. */
  private int boundary(int offset) {
    boolean splits = offset > 0 && Character.isSupplementaryCodePoint(text.codePointAt(offset - 1));
    return splits ? offset - 1 : offset;
  }

  private void append(int from, int to) {
    for (int i = from; i < to; ) {
      int codePoint = text.codePointAt(i);
      append(codePoint);
      i += Character.charCount(codePoint);
    }
  }

  private void append(int codePoint) {
    if (codePoint >= ' ' && codePoint <= '~') {
      out.append((char) codePoint);
      cells++;
    } else if (Text.isInvisible(codePoint)) {
      String shown =
          codePoint == '\t'
              ? " ".repeat(TAB_STOP - cells % TAB_STOP)
              : Text.revealed(Character.toString(codePoint));
      out.append(shown);
      cells += shown.length();
    } else {
      out.appendCodePoint(codePoint);
      cells += width(codePoint);
    }
  }

  private static int width(int codePoint) {
    int kind = Character.getType(codePoint);
    if (kind == Character.NON_SPACING_MARK || kind == Character.ENCLOSING_MARK) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && WIDE[i] <= codePoint; i += 2) {
      if (codePoint <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
