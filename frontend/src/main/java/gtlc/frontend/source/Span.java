package gtlc.frontend.source;

import gtlc.runtime.outcome.Text;
import org.jspecify.annotations.Nullable;

/** A stretch of source. Lines and columns count from 1, in code points; the end is exclusive. */
public record Span(Source source, int line, int column, int endLine, int endColumn) {
  /**
   * The source line with a caret under this span, ending in a newline, or nothing if the text is
   * not at hand. It is short however long the line is, and safe to print on a terminal.
   */
  public String excerpt() {
    return source.hasLine(line) ? Excerpt.of(this) : "";
  }

  /** The index in the source's text at which this span starts. */
  public int startOffset() {
    return source.offset(line, column);
  }

  /** The index in the source's text just after this span. */
  public int endOffset() {
    return source.offset(endLine, endColumn);
  }

  public String text() {
    return source.text().substring(startOffset(), endOffset());
  }

  /** Orders two spans of one source by where they start. */
  public static int compareStarts(Span a, Span b) {
    return a.line != b.line ? Integer.compare(a.line, b.line) : Integer.compare(a.column, b.column);
  }

  // Written out, because the methods that a record is given are slow to link at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span span
        && source.equals(span.source)
        && line == span.line
        && column == span.column
        && endLine == span.endLine
        && endColumn == span.endColumn;
  }

  @Override
  public int hashCode() {
    return ((source.hashCode() * 31 + line) * 1021 + column) * 31 + endColumn;
  }

  @Override
  public String toString() {
    return Text.revealed(source.name()) + ":" + line + ":" + column;
  }
}
