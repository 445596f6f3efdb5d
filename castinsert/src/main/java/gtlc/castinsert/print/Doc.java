package gtlc.castinsert.print;

import java.util.ArrayList;
import java.util.List;

/**
 * Text with optional line breaks, after Wadler's "A prettier printer". A group goes on one line if
 * it fits; otherwise each of its own breaks is taken. Layout is linear in the size of the text.
 */
sealed interface Doc {
  int PAGE_WIDTH = 100;

  /** Indentation stops here, or text nested n deep would need n² spaces. */
  int DEEPEST_INDENT = 48;

  /** How much of the text after a group counts towards its line. */
  int LONGEST_TAIL = 24;

  /** The width on one line. Past the page's, it does not matter by how much. */
  int width();

  /** The tail is the width of the text that must follow on the same line. */
  void write(Page page, int indent, boolean flat, int tail);

  record Text(String text, int width) implements Doc {
    @Override
    public void write(Page page, int indent, boolean flat, int tail) {
      page.append(text, width);
    }
  }

  /** As many spaces as its width, or a new line. */
  enum Break implements Doc {
    SOFT(0),
    SPACE(1),
    NEWLINE(PAGE_WIDTH + 1);

    private final int width;

    Break(int width) {
      this.width = width;
    }

    @Override
    public int width() {
      return width;
    }

    @Override
    public void write(Page page, int indent, boolean flat, int tail) {
      if (flat) {
        page.append(" ".repeat(width), width);
      } else {
        page.newLine(indent);
      }
    }
  }

  record Sequence(List<Doc> parts, int width, int indent, boolean isGroup) implements Doc {
    @Override
    public void write(Page page, int outerIndent, boolean flat, int tail) {
      boolean fits = flat || (isGroup && page.column + width + tail <= PAGE_WIDTH);
      int inner = Math.min(DEEPEST_INDENT, outerIndent + indent);
      for (int i = 0; i < parts.size(); i++) {
        parts.get(i).write(page, inner, fits, tailAfter(i, tail));
      }
    }

    private int tailAfter(int index, int outerTail) {
      int tail = 0;
      int next = index + 1;
      while (next < parts.size() && parts.get(next) instanceof Text text) {
        tail += text.width();
        next++;
      }
      return Math.min(LONGEST_TAIL, next == parts.size() ? tail + outerTail : tail);
    }
  }

  static Doc text(String text) {
    return new Text(text, text.codePointCount(0, text.length()));
  }

  static Doc concat(Doc... parts) {
    return concat(List.of(parts));
  }

  static Doc concat(List<Doc> parts) {
    return sequence(parts, 0, /* isGroup= */ false);
  }

  static Doc nest(Doc... parts) {
    return sequence(List.of(parts), 2, /* isGroup= */ false);
  }

  static Doc group(Doc... parts) {
    return sequence(List.of(parts), 0, /* isGroup= */ true);
  }

  /** A heading, and then its body on the same line or indented below. */
  static Doc hang(Doc heading, Doc body) {
    return group(heading, nest(Break.SPACE, body));
  }

  static Doc join(List<Doc> items, Doc separator) {
    List<Doc> parts = new ArrayList<>();
    for (Doc item : items) {
      if (!parts.isEmpty()) {
        parts.add(separator);
      }
      parts.add(item);
    }
    return concat(parts);
  }

  /** Items with commas between them, as many on each line as fit. */
  static Doc fill(List<String> items) {
    List<Doc> parts = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Doc item = text(i + 1 < items.size() ? items.get(i) + "," : items.get(i));
      parts.add(i == 0 ? item : group(Break.SPACE, item));
    }
    return nest(nest(concat(parts)));
  }

  private static Doc sequence(List<Doc> parts, int indent, boolean isGroup) {
    int width = 0;
    for (Doc part : parts) {
      width = Math.min(PAGE_WIDTH + 1, width + part.width());
    }
    return new Sequence(parts, width, indent, isGroup);
  }

  /** Appends the text, which starts a line. */
  default void layOut(StringBuilder out) {
    group(this).write(new Page(out), 0, /* flat= */ false, 0);
  }

  /** The text so far. */
  final class Page {
    private final StringBuilder out;
    private int column;

    private Page(StringBuilder out) {
      this.out = out;
    }

    private void append(String text, int width) {
      out.append(text);
      column += width;
    }

    private void newLine(int indent) {
      out.append('\n').append(" ".repeat(indent));
      column = indent;
    }
  }
}
