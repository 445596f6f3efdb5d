package gtlc.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.runtime.io.OutputFailure;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Text;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;

/**
 * The standard streams of a command. All text is UTF-8, whatever the locale.
 *
 * @param interactive whether standard error is a terminal
 * @param colour whether messages on standard error may be coloured
 */
public record Terminal(
    InputStream in, OutputStream out, PrintStream err, boolean interactive, boolean colour) {
  private static final String RED = "\033[1;31m";
  private static final String PLAIN = "\033[0m";

  public static Terminal system() {
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    boolean interactive = Boolean.getBoolean("gtlc.terminal");
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        interactive,
        interactive && allowsColour(System.getenv()));
  }

  public static boolean allowsColour(Map<String, String> environment) {
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !environment.getOrDefault("TERM", "").equals("dumb");
  }

  public void print(String text) {
    write(text.getBytes(UTF_8));
  }

  /** A failed write ends the command, and does so quietly if the reader has gone away. */
  public void write(byte[] bytes) {
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException failure) {
      Outcome outcome = new OutputFailure(failure).outcome();
      throw new CommandFailure(outcome.exitStatus(), outcome.message());
    }
  }

  public void printError(String text) {
    err.writeBytes(text.getBytes(UTF_8));
    err.flush();
  }

  /** Tells the user something, on a line of standard error. */
  public void note(String text) {
    printError("gtlc: " + Text.printable(text) + "\n");
  }

  /** Prints how a run ended, and gives its exit status. */
  public int report(Outcome outcome) {
    String message = outcome.message();
    boolean painted = colour && outcome.exitStatus() != ExitStatus.OK;
    printError(painted ? RED + message.replaceFirst("\n", PLAIN + "\n") : message);
    return outcome.exitStatus();
  }
}
