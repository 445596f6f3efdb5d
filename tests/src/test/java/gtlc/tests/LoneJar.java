package gtlc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Runs a jar with nothing but the JDK beside it, without the cost of a new JVM. */
final class LoneJar {
  private LoneJar() {}

  static Run run(Path jar, byte[] input) throws IOException, ReflectiveOperationException {
    URL[] path = {jar.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> main = loader.loadClass("program.Main");
      Class<?> outcomes = loader.loadClass("gtlc.runtime.outcome.Outcome");
      ByteArrayOutputStream output = new ByteArrayOutputStream();
      Object outcome =
          main.getMethod("execute", InputStream.class, OutputStream.class)
              .invoke(main.getConstructor().newInstance(), new ByteArrayInputStream(input), output);
      return new Run(
          (Integer) outcomes.getMethod("exitStatus").invoke(outcome),
          output.toString(UTF_8),
          (String) outcomes.getMethod("message").invoke(outcome));
    }
  }
}
