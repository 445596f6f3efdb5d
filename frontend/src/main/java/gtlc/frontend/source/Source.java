package gtlc.frontend.source;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of a program, and the name that messages call it by. A line ends at LF, CR or CRLF. An
 * offset is an index into {@link #text}; it converts to and from a position in logarithmic time.
 *
 * <p>By itself it is a program of one file.
 */
public final class Source implements Sources {
  private final String name;
  private final String text;
  private final int[] lineStarts;

  /** The offset of each code point that takes two chars, and its index among all code points. */
  private final int[] pairOffsets;

  private final int[] pairIndexes;

  private Source(String name, String text) {
    this.name = name;
    this.text = text;
    lineStarts = lineStarts(text);
    pairOffsets = new int[text.length() - text.codePointCount(0, text.length())];
    pairIndexes = new int[pairOffsets.length];
    for (int i = 0, pair = 0; pair < pairOffsets.length; i++) {
      if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
        pairOffsets[pair] = i;
        pairIndexes[pair] = i - pair;
        pair++;
      }
    }
  }

  private static int[] lineStarts(String text) {
    int[] starts = new int[16];
    int lines = 1;
    for (int i = 0, length = text.length(); i < length; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        starts = lines < starts.length ? starts : Arrays.copyOf(starts, 2 * lines);
        starts[lines++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, lines);
  }

  /** A source with this text, less any byte-order mark. */
  public static Source of(String name, String text) {
    return new Source(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  @Override
  public Source main() {
    return this;
  }

  @Override
  public @Nullable Source find(Source importer, String path) {
    return Bundle.of(List.of(this)).find(importer, path);
  }

  @Override
  public Source named(String otherName) {
    return new Source(otherName, text);
  }

  /** The line with this number, from 1 and without its ending; empty past the end of the text. */
  public String line(int number) {
    return text.substring(lineStart(number), lineEnd(number));
  }

  /** The span between two offsets; the end is exclusive. */
  public Span span(int start, int end) {
    int line = countBelow(lineStarts, start + 1);
    boolean oneLine = line == lineStarts.length || end < lineStarts[line];
    int endLine = oneLine ? line : countBelow(lineStarts, end + 1);
    return new Span(this, line, column(line, start), endLine, column(endLine, end));
  }

  /** The offset of a position, or of the end of its line if the line is not that long. */
  public int offset(int line, int column) {
    int end = lineEnd(line);
    int index = codePointIndex(lineStart(line)) + Math.min(Math.max(column - 1, 0), end);
    return Math.min(index + countBelow(pairIndexes, index), end);
  }

  boolean hasLine(int number) {
    return !text.isEmpty() && number >= 1 && number <= lineStarts.length;
  }

  int lineStart(int number) {
    return hasLine(number) ? lineStarts[number - 1] : text.length();
  }

  public int lineEnd(int number) {
    if (!hasLine(number) || number == lineStarts.length) {
      return text.length();
    }
    int next = lineStarts[number];
    return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }

  private int column(int line, int offset) {
    return codePointIndex(offset) - codePointIndex(lineStarts[line - 1]) + 1;
  }

  private int codePointIndex(int offset) {
    return pairOffsets.length == 0 ? offset : offset - countBelow(pairOffsets, offset);
  }

  private static int countBelow(int[] ascending, int bound) {
    int found = Arrays.binarySearch(ascending, bound);
    return found >= 0 ? found : -found - 1;
  }
}
