package gtlc.runtime.outcome;

/** A position in the source, with the lines that show it (or none), ready to print. */
public record Place(String file, int line, int column, String excerpt) {
  @Override
  public String toString() {
    return Text.printable(file) + ":" + line + ":" + column;
  }
}
