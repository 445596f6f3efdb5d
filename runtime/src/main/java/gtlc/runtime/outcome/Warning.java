package gtlc.runtime.outcome;

/** Something about a run that is no error, but was probably not meant. */
public record Warning(String file, String message, String hint) {
  /** Whole lines, for standard error. */
  public String text() {
    return Text.printable(file) + ": warning: " + message + "\n  hint: " + hint + "\n";
  }
}
