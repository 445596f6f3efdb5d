package gtlc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.runtime.outcome.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;

/** All that a user sees of one run. */
record Run(int status, String output, String errors) {
  static Run of(BiFunction<InputStream, OutputStream, Outcome> engine, byte[] input) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Outcome outcome = engine.apply(new ByteArrayInputStream(input), output);
    return new Run(outcome.exitStatus(), output.toString(UTF_8), outcome.message());
  }

  /** Runs a jar in a new JVM, from the jar's own directory. */
  static Run ofJar(Path jar, byte[] input, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-jar", jar.toString()));
    return of(new ProcessBuilder(command).directory(jar.getParent().toFile()), input);
  }

  static Run of(ProcessBuilder command, byte[] input) throws IOException, InterruptedException {
    Path in = Files.write(Files.createTempFile("gtlc", ".in"), input);
    Path out = Files.createTempFile("gtlc", ".out");
    Path err = Files.createTempFile("gtlc", ".err");
    // The JVM announces these on standard error.
    command.environment().remove("JAVA_TOOL_OPTIONS");
    command.environment().remove("JDK_JAVA_OPTIONS");
    command.environment().remove("_JAVA_OPTIONS");
    command.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Process process = command.start();
    try {
      if (!process.waitFor(3, TimeUnit.MINUTES)) {
        throw new AssertionError(command.command() + " hangs");
      }
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(in);
      Files.delete(out);
      Files.delete(err);
    }
  }
}
