package gtlc.lab.bench;

import gtlc.lab.results.Subject.Failure;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.results.Subject.Reason;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The same program, written in another language. Each is compiled before it is timed. */
record Twin(Kind kind, String tool, Path source) {
  private static final String CHEZ_SCRIPT = "(compile-program \"twin.ss\" \"twin.so\")";

  /** The twins that have both their source and their compiler. */
  static List<Twin> of(Path program, Tools tools) {
    List<Twin> twins = new ArrayList<>(List.of(new Twin(Kind.JAVA, "javac", javaSource(program))));
    chez(tools).ifPresent(at -> twins.add(new Twin(Kind.CHEZ, at, schemeSource(program))));
    return twins.stream().filter(twin -> Files.isRegularFile(twin.source)).toList();
  }

  /** Where each twin that {@link #of} does not give was looked for. */
  static List<String> missing(List<Workload> workloads, Tools tools) {
    List<String> notices = new ArrayList<>();
    for (Workload workload : workloads) {
      List<String> absent =
          Stream.of(javaSource(workload.file()), schemeSource(workload.file()))
              .filter(source -> !Files.isRegularFile(source))
              .map(Path::toString)
              .toList();
      if (!absent.isEmpty()) {
        notices.add(workload.name() + " has no twin at " + String.join(" or ", absent));
      }
    }
    if (chez(tools).isEmpty()) {
      notices.add("there is no chezscheme or chez on the PATH");
    }
    return notices;
  }

  private static Optional<String> chez(Tools tools) {
    return tools.find("chezscheme", "chez");
  }

  private static Path javaSource(Path program) {
    return program.resolveSibling("java").resolve(className(Workload.stem(program)) + ".java");
  }

  private static Path schemeSource(Path program) {
    return program.resolveSibling("scheme").resolve(Workload.stem(program) + ".ss");
  }

  /** {@code n-body} is {@code NBody}. */
  private static String className(String stem) {
    return Pattern.compile("[-_]")
        .splitAsStream(stem)
        .filter(word -> !word.isEmpty())
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(Collectors.joining());
  }

  Built build(Processes processes) throws IOException {
    return kind == Kind.JAVA ? buildJar(processes) : buildScheme(processes);
  }

  private Built buildScheme(Processes processes) throws IOException {
    Files.write(processes.file("twin.ss"), Files.readAllBytes(source));
    Files.writeString(processes.file("compile.ss"), CHEZ_SCRIPT);
    List<String> compile = List.of(tool, "--optimize-level", "2", "--script", "compile.ss");
    return new Built(List.of(tool, "--program", "twin.so"), processes.run(compile, null).failure());
  }

  /** A jar, so that it starts in the same way as a compiled program. */
  private Built buildJar(Processes processes) throws IOException {
    Path directory = Files.createTempDirectory(processes.file(""), "java");
    String classes = directory.toString();
    String jar = directory + ".jar";
    String file = source.toAbsolutePath().toString();
    Failure failure = jdk(tool, "-encoding", "UTF-8", "-proc:none", "-d", classes, file);
    if (failure == null) {
      failure = jdk("jar", "cfe", jar, Workload.stem(source), "-C", classes, ".");
    }
    return new Built(processes.jarCommand(jar), failure);
  }

  private static @Nullable Failure jdk(String name, String... arguments) {
    ToolProvider provider = ToolProvider.findFirst(name).orElse(null);
    if (provider == null) {
      return new Failure(Reason.FAILED, "this Java has no " + name + ": use a JDK");
    }
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages, true);
    return provider.run(writer, writer, arguments) == 0
        ? null
        : new Failure(Reason.FAILED, messages.toString().lines().findFirst().orElse(name));
  }
}
