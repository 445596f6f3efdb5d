package gtlc.lab.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A second JVM that runs a part of gtlc. It takes lines, and answers with lines. */
public final class Helper {
  /** Starts each answer, since the JVM may write to standard output too. The first is empty. */
  public static final String ANSWER = "answer:";

  private static final int KEPT_CHARACTERS = 1 << 14;
  private static final long DYING_MILLIS = 2_000;

  private final Process process;
  private volatile String errors = "";
  private String output = "";
  private final Thread listener = new Thread(this::listen, "errors of a helper");

  /** Waits until the process has said that it is ready. */
  Helper(Process process) {
    this.process = process;
    listener.setDaemon(true);
    listener.start();
    if (answer() == null) {
      throw new StartFailure(lastWords());
    }
  }

  /** Gives whether the process was there to take the line. */
  public boolean send(String line) {
    try {
      Writer requests = process.outputWriter(UTF_8);
      requests.write(line + "\n");
      requests.flush();
      return true;
    } catch (IOException died) {
      return false;
    }
  }

  /** The next answer, or null if the process has died. */
  public @Nullable String answer() {
    try {
      for (String line; (line = process.inputReader(UTF_8).readLine()) != null; ) {
        if (line.startsWith(ANSWER)) {
          return line.substring(ANSWER.length());
        }
        output = line.isEmpty() ? output : endOf(output + line + "\n");
      }
      return null;
    } catch (IOException died) {
      return null;
    }
  }

  /** How it died, once it has failed to take a line or to answer. */
  public String lastWords() {
    var unused = answer();
    try {
      // To kill it would replace its status, and close the stream with the rest of its words.
      process.waitFor(DYING_MILLIS, TimeUnit.MILLISECONDS);
      listener.join(DYING_MILLIS);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
    end();
    return LastWords.of(process.exitValue(), errors, output);
  }

  public void end() {
    Children.end(process);
  }

  private void listen() {
    byte[] buffer = new byte[1 << 12];
    String kept = "";
    try (InputStream stream = process.getErrorStream()) {
      for (int count; (count = stream.read(buffer)) >= 0; ) {
        kept = endOf(kept + new String(buffer, 0, count, UTF_8));
        errors = kept;
      }
    } catch (IOException ended) {
      // All that could be read has been kept.
    }
  }

  private static String endOf(String text) {
    return text.substring(Math.max(0, text.length() - KEPT_CHARACTERS));
  }
}
