package gtlc.lab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.lab.process.Children;
import gtlc.lab.process.Jvm;
import gtlc.lab.process.LastWords;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Subject.Failure;
import gtlc.lab.results.Subject.Reason;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs and times one process at a time, in a scratch directory. It leaves neither behind. */
final class Processes implements AutoCloseable {
  /** How a process ended, with what it printed. */
  record Ended(Subject.Run run, String output, String errors, @Nullable Failure failure) {
    private static final Pattern BLAME = Pattern.compile("(?m)^\\S.*:[0-9]+:[0-9]+: blame[ :]");
    private static final Pattern EXHAUSTION =
        Pattern.compile("(?m)^\\S.*: runtime error: out of (stack|memory)");

    /** Whether a program of gtlc's failed a cast. */
    boolean isBlame() {
      return BLAME.matcher(errors).find();
    }

    /** Whether one ran out of space. */
    boolean isExhaustion() {
      return EXHAUSTION.matcher(errors).find();
    }
  }

  private final Path scratch = Files.createTempDirectory("gtlc-bench").toAbsolutePath();
  private final Children children = new Children(this::deleteScratch);
  private final int timeoutSeconds;
  private final List<String> jvmOptions;
  private final List<String> memoryMeter = new ArrayList<>();

  /** Each JVM that it runs has these options, and no others from the environment. */
  Processes(Tools tools, int timeoutSeconds, List<String> jvmOptions) throws IOException {
    this.timeoutSeconds = timeoutSeconds;
    this.jvmOptions = jvmOptions;
    // Java cannot ask the kernel for a child's peak memory, and GNU time can.
    String time = tools.find("gtime", "time").orElse(null);
    if (time != null) {
      memoryMeter.addAll(List.of(time, "-f", "%M", "-o", file("memory").toString()));
      if (run(Jvm.command(jvmOptions, "-version"), null).run().peakKib() == 0) {
        memoryMeter.clear();
      }
    }
  }

  List<String> jarCommand(String jar) {
    return Jvm.command(jvmOptions, "-jar", jar);
  }

  Path file(String name) {
    return scratch.resolve(name);
  }

  /** Runs a command that the user wrote, in which paths are from the user's directory. */
  Ended runForUser(List<String> command) throws IOException {
    return run(command, null, Path.of("").toAbsolutePath());
  }

  Ended run(List<String> command, @Nullable Path input) throws IOException {
    return run(command, input, scratch);
  }

  private Ended run(List<String> command, @Nullable Path input, Path directory) throws IOException {
    Files.writeString(file("memory"), "");
    ProcessBuilder builder =
        Children.builder(Stream.concat(memoryMeter.stream(), command.stream()).toList())
            .directory(directory.toFile())
            .redirectOutput(file("output").toFile())
            .redirectError(file("errors").toFile());
    // An executable must start the JVM that the jars run on, and with their options.
    builder.environment().put("JAVA_HOME", Jvm.HOME);
    builder.environment().put("JAVA_OPTS", String.join(" ", jvmOptions));
    if (input != null) {
      builder.redirectInput(input.toFile());
    }
    long start = System.nanoTime();
    Process process = children.start(builder);
    try {
      process.getOutputStream().close();
      boolean exited = process.waitFor(timeoutSeconds, TimeUnit.SECONDS);
      double seconds = Math.round((System.nanoTime() - start) / 1e3) / 1e6;
      if (exited && process.exitValue() != 0) {
        children.yieldToShutdown();
      }
      if (!exited) {
        Failure late = new Failure(Reason.TIMED_OUT, "after " + timeoutSeconds + " s");
        return new Ended(new Subject.Run(seconds, 0), "", "", late);
      }
      return new Ended(
          new Subject.Run(seconds, peakKib()),
          read("output"),
          read("errors"),
          failure(process.exitValue()));
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      Children.end(process);
    }
  }

  private @Nullable Failure failure(int status) throws IOException {
    return status == 0
        ? null
        : new Failure(Reason.FAILED, LastWords.of(status, read("errors"), read("output")));
  }

  private long peakKib() throws IOException {
    String figure = read("memory").strip();
    return figure.matches("[0-9]{1,15}") ? Long.parseLong(figure) : 0;
  }

  private String read(String name) throws IOException {
    return new String(Files.readAllBytes(file(name)), UTF_8);
  }

  private void deleteScratch() {
    try (Stream<Path> files = Files.walk(scratch)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException alreadyGone) {
      // Nothing of value is in it.
    }
  }

  @Override
  public void close() {
    children.close();
  }
}
