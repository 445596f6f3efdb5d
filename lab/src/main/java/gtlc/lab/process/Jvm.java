package gtlc.lab.process;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command lines of other JVMs. Each is the same Java that runs gtlc. */
public final class Jvm {
  public static final String HOME = System.getProperty("java.home");
  public static final String CLASS_PATH = System.getProperty("java.class.path");

  /** Java, or the script of an executable, takes options from these. No child inherits them. */
  public static final List<String> OPTION_VARIABLES =
      List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /**
   * The JVM would log to standard output, which carries answers, and reserve a gigabyte for
   * classes, which a limit on address space may not leave.
   */
  private static final List<String> HELPER_OPTIONS =
      List.of(
          "-Xlog:disable",
          "-XX:+DisplayVMOutputToStderr",
          "-XX:+UseSerialGC",
          "-XX:CompressedClassSpaceSize=256m");

  private Jvm() {}

  public static List<String> command(List<String> options, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(HOME, "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of(arguments));
    return command;
  }

  /** For a main class of gtlc's own. */
  public static List<String> helper(List<String> options, String classPath, Class<?> main) {
    List<String> all = new ArrayList<>(HELPER_OPTIONS);
    all.addAll(options);
    return command(all, "-cp", classPath, main.getName());
  }
}
