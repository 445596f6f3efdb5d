package gtlc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.term.Strategy;
import gtlc.driver.CastTerm;
import gtlc.driver.Driver;
import gtlc.driver.Loader;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.FileNames;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Sources;
import gtlc.lab.sexp.ProgramFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program with its expected result in comments, as cases/README.md describes. */
record Case(Path path, String text) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path CASES = ROOT.resolve("tests/src/test/resources/cases");

  private static final Pattern ENDING =
      Pattern.compile(
          "^;; (blame|error|runtime error): (\\S+)( context)?( \\[.*])?$", Pattern.MULTILINE);

  static List<Case> all() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (Path directory : List.of(CASES, ROOT.resolve("examples"), ROOT.resolve("benchmarks"))) {
      try (Stream<Path> files = Files.walk(directory)) {
        files.filter(Case::startsAProgram).sorted().forEach(f -> cases.add(at(f)));
      }
    }
    return cases;
  }

  /** A folder with a main.gtlc is one case. */
  private static boolean startsAProgram(Path file) {
    if (file.endsWith(ProgramFiles.MAIN)) {
      return true;
    }
    return file.toString().endsWith(".gtlc")
        && Stream.iterate(file.getParent(), folder -> folder.startsWith(ROOT), Path::getParent)
            .noneMatch(folder -> Files.exists(folder.resolve(ProgramFiles.MAIN)));
  }

  static Case at(Path path) {
    try {
      return new Case(path, Files.readString(path));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  String name() {
    return path.getFileName().toString();
  }

  Sources sources() {
    return Loader.onDisk(Source.of(name(), text), path);
  }

  Strategy strategy() {
    String name = lines("casts").strip();
    return name.isEmpty() ? Strategy.MERGED : Strategy.named(name).orElseThrow();
  }

  Checked<CastTerm> castTerm() {
    return Driver.castTerm(sources(), strategy());
  }

  byte[] input() {
    return lines("in").getBytes(UTF_8);
  }

  private String lines(String key) {
    return Pattern.compile("^;; " + key + ": ?(.*)$", Pattern.MULTILINE)
        .matcher(text)
        .results()
        .map(match -> match.group(1) + "\n")
        .collect(Collectors.joining());
  }

  /** Fails unless a run, whose messages call the program by the given name, went as expected. */
  void verify(Run run, String file) {
    Matcher ending = ENDING.matcher(text);
    if (ending.find()) {
      verifyFailure(run, file, ending);
    } else {
      assertEquals("", run.errors());
      assertEquals(0, run.status());
    }
    String output = run.output();
    assertEquals(lines("out"), output.isEmpty() || output.endsWith("\n") ? output : output + "\n");
  }

  private static void verifyFailure(Run run, String file, Matcher ending) {
    String kind = ending.group(1);
    boolean blame = kind.equals("blame");
    assertEquals(blame ? 1 : kind.equals("error") ? 3 : 4, run.status(), run.errors());
    String position = ending.group(2);
    String prefix = Character.isDigit(position.charAt(0)) ? file + ":" : FileNames.directory(file);
    String place = Pattern.quote(prefix + position) + (blame ? "" : ":\\d+");
    String heading = ending.group(3) == null ? kind : "blame \\(context\\)";
    String label = ending.group(4) == null ? "" : Pattern.quote(ending.group(4));
    String message = blame ? "expected [^\\[]+, got [^\\[]+" : ".+";
    String expected = place + ": " + heading + ": " + message + label;
    String firstLine = run.errors().lines().findFirst().orElse("");
    assertTrue(firstLine.matches(expected), "wanted " + ending.group() + ", got " + firstLine);
  }

  @Override
  public String toString() {
    return path.getParent().getFileName() + "/" + name();
  }
}
