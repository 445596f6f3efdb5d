package gtlc.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs Bash scripts in the C locale, with the JDK of the tests first on the PATH. */
final class Shell {
  private Shell() {}

  static Run run(Path directory, Map<String, String> variables, String script, byte[] input)
      throws IOException, InterruptedException {
    // From a file, since arguments would pass through the locale of the test's own JVM.
    Path file = Files.createTempFile(directory, "script", ".sh");
    Files.writeString(file, "PATH=$JAVA_HOME/bin:$PATH\n" + script);
    ProcessBuilder command = new ProcessBuilder("bash", file.toString());
    Map<String, String> environment = command.directory(directory.toFile()).environment();
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("LC_ALL", "C");
    environment.remove("JAVA_OPTS");
    environment.putAll(variables);
    return Run.of(command, input);
  }
}
