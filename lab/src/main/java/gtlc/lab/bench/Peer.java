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
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The same program for another implementation. Each is compiled before it is timed. */
record Peer(Kind kind, String tool, Path source) {
  private static final String CHEZ_SCRIPT = "(compile-program \"twin.ss\" \"twin.so\")";

  /** The command that runs it, unless it could not be built. */
  record Built(List<String> command, @Nullable Failure failure) {}

  /** The peers that have both their source and their compiler. */
  static List<Peer> of(Path program, Tools tools) {
    String stem = Workload.stem(program);
    List<Peer> peers = new ArrayList<>();
    Path java = program.resolveSibling("java").resolve(className(stem) + ".java");
    peers.add(new Peer(Kind.JAVA, "javac", java));
    Path scheme = program.resolveSibling("scheme").resolve(stem + ".ss");
    tools.find("chezscheme", "chez").ifPresent(at -> peers.add(new Peer(Kind.CHEZ, at, scheme)));
    tools.find("grift").ifPresent(at -> peers.add(new Peer(Kind.GRIFT, at, program)));
    return peers.stream().filter(peer -> Files.isRegularFile(peer.source)).toList();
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
    return switch (kind) {
      case JAVA -> buildJar(processes);
      case CHEZ -> {
        Files.write(processes.file("twin.ss"), Files.readAllBytes(source));
        Files.writeString(processes.file("compile.ss"), CHEZ_SCRIPT);
        List<String> compile = List.of(tool, "--optimize-level", "2", "--script", "compile.ss");
        yield new Built(
            List.of(tool, "--program", "twin.so"), processes.run(compile, null).failure());
      }
      default -> {
        Files.write(processes.file("twin.grift"), Files.readAllBytes(source));
        String executable = processes.file("twin").toString();
        List<String> compile = List.of(tool, "-o", executable, "twin.grift");
        yield new Built(List.of(executable), processes.run(compile, null).failure());
      }
    };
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
