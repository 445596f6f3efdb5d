package gtlc.lab.grift;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.driver.Driver;
import gtlc.frontend.source.Source;
import gtlc.lab.process.Jvm;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Place;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A {@code grift} command for tests, made of {@link GriftDialect} and the reference interpreter.
 * Unlike Grift, it keeps all 64 bits of an Int in Dyn, and blames as the calculus does.
 */
public final class StandInGrift {
  private static final String RUN = "--run-stand-in";
  private static final int SCRIPT_LINES = 2;
  private static final Pattern BAD_INDEX = Pattern.compile("index (-?\\d+) is out of range.*");
  private static final int FAILED_READ = 255;
  private static final int ARITHMETIC_SIGNAL = 136;
  private static final int SEGMENTATION_FAULT = 139;

  private StandInGrift() {}

  /** Writes the command into a folder, and gives its path. */
  public static Path install(Path folder) throws IOException {
    return script(folder.resolve("grift"), "\"$@\"", "");
  }

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 3 || !arguments[0].equals(RUN)) {
      System.exit(compile(List.of(arguments), System.err));
    }
    String text =
        Files.readString(Path.of(arguments[2])).split("\n", SCRIPT_LINES + 1)[SCRIPT_LINES];
    System.exit(run(Source.of(arguments[1], text), System.in, System.out));
  }

  // grift [--backend C] [-O 3] -o OUT FILE.grift
  static int compile(List<String> arguments, PrintStream errors) throws IOException {
    Map<String, String> options = new HashMap<>();
    for (int i = 0; i + 2 < arguments.size(); i += 2) {
      options.put(arguments.get(i), arguments.get(i + 1));
    }
    if (arguments.size() % 2 == 0
        || !options.containsKey("-o")
        || !Set.of("--backend", "-O", "-o").containsAll(options.keySet())) {
      errors.println("usage: grift [--backend C] [-O 3] -o OUT FILE.grift");
      return 1;
    }
    Path file = Path.of(arguments.get(arguments.size() - 1));
    if (!file.toString().endsWith(".grift") || !Files.isRegularFile(file)) {
      errors.println("grift: not a .grift file: " + file);
      return 1;
    }
    Source source = Source.of(file.getFileName().toString(), Files.readString(file));
    List<String> objections = GriftDialect.objections(source);
    if (!objections.isEmpty()) {
      objections.forEach(errors::println);
      return 1;
    }
    script(
        Path.of(options.get("-o")), RUN + " " + quoted(source.name()) + " \"$0\"", source.text());
    return 0;
  }

  /** The shell never reads past the exec, so the script can carry a program. */
  private static Path script(Path path, String arguments, String program) throws IOException {
    String java =
        Jvm.helper(List.of("-XX:TieredStopAtLevel=1"), Jvm.CLASS_PATH, StandInGrift.class).stream()
            .map(StandInGrift::quoted)
            .collect(Collectors.joining(" "));
    Files.writeString(path, "#!/bin/sh\nexec " + java + " " + arguments + "\n" + program);
    return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  /** Runs a program as Grift's executable would, and gives its exit status. */
  static int run(Source source, InputStream input, OutputStream output) throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Outcome outcome =
        Driver.typeCheck(source).orElseThrow().castTerm().interpret(input, printed, Long.MAX_VALUE);
    Ending ending = ending(outcome);
    output.write(
        (GriftAnswers.asGriftPrints(printed.toString(UTF_8)) + ending.text()).getBytes(UTF_8));
    output.flush();
    return ending.status();
  }

  private record Ending(int status, String text) {}

  private static Ending ending(Outcome outcome) {
    if (outcome instanceof Outcome.Blame blame) {
      Place at = blame.place();
      String place = at.file() + ":" + at.line() + ":" + (at.column() - 1);
      String unlabelled = "Implicit cast in ascription on expression at " + place;
      return new Ending(1, Objects.requireNonNullElse(blame.label(), unlabelled));
    } else if (outcome instanceof Outcome.RuntimeError error) {
      Matcher index = BAD_INDEX.matcher(error.cause());
      if (index.matches()) {
        return new Ending(1, "index out of bound " + index.group(1));
      } else if (error.cause().startsWith("read-")) {
        return new Ending(FAILED_READ, "");
      } else if (error.cause().equals("division by zero")) {
        return new Ending(ARITHMETIC_SIGNAL, "");
      }
    }
    return new Ending(outcome.exitStatus() == 0 ? 0 : SEGMENTATION_FAULT, "");
  }
}
