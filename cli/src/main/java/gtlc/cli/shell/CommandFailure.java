package gtlc.cli.shell;

import gtlc.driver.Loader;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.runtime.outcome.Text;
import java.io.IOException;
import java.util.List;

/** Ends a command with a message for the user. {@link Attempt} prints it. */
public final class CommandFailure extends RuntimeException {
  static final String LARGER_HEAP = "give Java a larger heap, as with JAVA_OPTS=-Xmx8g";

  private static final long serialVersionUID = 1;

  private final int status;
  private final String text;
  private final transient List<Diagnostic> diagnostics;

  /** The text is whole lines, safe to print. */
  public CommandFailure(int status, String text) {
    this(status, text, List.of());
  }

  private CommandFailure(int status, String text, List<Diagnostic> diagnostics) {
    super(text, null, false, false);
    this.status = status;
    this.text = text;
    this.diagnostics = diagnostics;
  }

  /** A wrong command line. */
  public static CommandFailure usage(String problem) {
    return new CommandFailure(ExitStatus.USAGE, "gtlc: " + Text.printable(problem) + "\n");
  }

  public static CommandFailure usage(String problem, String hint) {
    return new CommandFailure(
        ExitStatus.USAGE, usage(problem).text + "  hint: " + Text.printable(hint) + "\n");
  }

  /** A file that cannot be used. The action is a verb, such as "read". */
  public static CommandFailure file(String action, String name, IOException failure) {
    return usage("cannot " + action + " " + name + ": " + Loader.reason(failure));
  }

  public static CommandFailure rejected(List<Diagnostic> diagnostics) {
    return new CommandFailure(ExitStatus.REJECTED, "", diagnostics);
  }

  int status() {
    return status;
  }

  String text(boolean colour) {
    StringBuilder all = new StringBuilder(text);
    diagnostics.forEach(diagnostic -> all.append(diagnostic.render(colour)));
    return all.toString();
  }
}
