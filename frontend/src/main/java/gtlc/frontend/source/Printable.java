package gtlc.frontend.source;

import gtlc.runtime.outcome.Text;

/** How a name or a literal from a source file stands in a message. */
public final class Printable {
  private static final int MAX_NAME_LENGTH = 60;

  private Printable() {}

  /** A name or a literal for a message: escaped, and cut short if it is very long. */
  public static String name(String name) {
    if (name.length() <= 2 * MAX_NAME_LENGTH) {
      return Text.revealed(name);
    }
    return Text.revealed(name.substring(0, name.offsetByCodePoints(0, MAX_NAME_LENGTH))) + "…";
  }

  /** {@link #name}, between backticks. */
  public static String quote(String name) {
    return "`" + name(name) + "`";
  }
}
