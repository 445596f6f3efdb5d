package gtlc.frontend;

/** A stretch of source. Lines and columns count from 1, in code points; the end is exclusive. */
public record Span(Source source, int line, int column, int endLine, int endColumn) {
  /**
   * The source line with a caret under this span, ending in a newline, or nothing if the text is
   * not at hand. It is short however long the line is, and safe to print on a terminal.
   */
  public String excerpt() {
    return source.line(line) + "\n" + " ".repeat(column - 1) + "^\n";
  }

  @Override
  public String toString() {
    return source.name() + ":" + line + ":" + column;
  }
}
