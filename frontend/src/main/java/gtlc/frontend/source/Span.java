package gtlc.frontend.source;

import gtlc.runtime.outcome.Text;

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

  @Override
  public String toString() {
    return Text.revealed(source.name()) + ":" + line + ":" + column;
  }
}
