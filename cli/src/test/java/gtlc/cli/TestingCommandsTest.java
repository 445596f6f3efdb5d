package gtlc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.cli.shell.Terminal;
import gtlc.lab.features.Feature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exit statuses and options of difftest and guarantee. */
class TestingCommandsTest {
  @TempDir Path directory;

  /** Gives both streams as one text. */
  private static String expect(int status, String part, String... arguments) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    PrintStream errors = new PrintStream(all, true, UTF_8);
    int actual =
        Main.run(new Terminal(InputStream.nullInputStream(), all, errors, false, false), arguments);
    String text = all.toString(UTF_8);
    assertEquals(status, actual, text);
    assertTrue(text.contains(part), text);
    return text;
  }

  private String save(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          difftest --shard 0/2            | with i from 1 to n
          difftest --count 0              | 1 or more
          difftest --seed 1 a.gtlc        | do not go with files
          difftest --input a              | needs a FILE
          difftest --merge                | JSON file of each shard
          difftest --merge pom.xml        | pom.xml is not the whole output
          guarantee --samples -1 a.gtlc   | --samples needs
          difftest --features float       | The groups are core, arithmetic
          difftest --features=-core       | every program needs the core
          difftest --size 0               | from 1 to 200
          difftest --jobs 0               | from 1 to 256
          difftest --compare blame        | the command that --against gives
          difftest --against cat          | needs {} in its command
          difftest --against {} --timeout 0 | seconds above 0
          difftest --against {} --casts all | needs {casts}
          difftest --against {} --compare blame --dialect grift | by other rules
          difftest --dialect grift --features type-tests | grift has no type-tests
          generate --out pom.xml          | is a file
          """)
  void aWrongCommandLineIsExplained(String arguments, String explanation) {
    expect(2, explanation, arguments.split(" "));
  }

  @Test
  void difftestTakesFilesAndDirectories() throws IOException {
    save("reads.gtlc", "(read-int)");
    String rejected = save("bad.gtlc", "(1)");
    String input = save("input", "3");
    expect(0, "1   50.0%  ran to a value", "difftest", directory.toString(), "--input", input);
    expect(3, "bad.gtlc:1:2: error", "difftest", rejected);
    String endless = save("loop.gtlc", "(define (f) (f)) (f)");
    expect(5, "loop.gtlc: inconclusive", "difftest", endless, "--max-steps", "1000");
  }

  @Test
  void inconclusiveGeneratedProgramsAreOnlyCounted() throws IOException {
    String json =
        expect(0, "\"INCONCLUSIVE\": 2", "difftest", "--count=2", "--max-steps=0", "--json");
    expect(0, "2 programs of seed 1", "difftest", "--merge", save("1.json", json));
  }

  @Test
  void guaranteeTakesTheLessPreciseProgramFirst() throws IOException {
    String less = save("less.gtlc", "(ann 1 Dyn)");
    String more = save("more.gtlc", "(ann 1 Int)");
    expect(0, "the guarantee held", "guarantee", less, more);
    expect(3, "more.gtlc:1:8: error", "guarantee", more, less);
    expect(2, "no annotations", "guarantee", save("core.cast", "1"));
    expect(5, "inconclusive", "guarantee", more, "--max-steps", "0");
  }

  @Test
  void theHelpNamesEveryGroupOfFeatures() {
    String help = expect(0, "--features", "generate", "--help").replaceAll("\\s", "");
    Stream.of(Feature.values())
        .forEach(group -> assertTrue(help.contains(group.toString()), group.toString()));
  }

  @Test
  void aProgramWithoutItsInputTestsNothing() throws IOException {
    String program = save("reads.gtlc", "(read-int)");
    expect(5, "nothing was tested", "guarantee", program);
    expect(5, "nothing was tested", "difftest", program);
    save("reads.in", "x");
    expect(0, "1 had a run-time error", "guarantee", program);
    save("reads.gtlc", "(read-int)\n;; in: 1");
    expect(0, "1 finished", "guarantee", program);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aCommandThatFailsAtOnceGetsOneMessage() {
    String text =
        expect(2, "on the trivial program", "difftest", "--against", "no-such-compiler {}");
    assertTrue(text.contains("exit status 127") && text.lines().count() < 12, text);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aCorpusIsCheckedAgainstACommand() throws IOException {
    String corpus = directory.resolve("corpus").toString();
    expect(
        0,
        "Wrote 3 programs, in 6 versions",
        "generate",
        "--count=3",
        "--configurations=1",
        "--features=core",
        "--out",
        corpus);
    save("corpus/wrong.gtlc", "1\n;; out: Int : 2\n");
    // It believes what a file expects, and prints 3 for the trivial program, which expects nothing.
    String believer =
        "grep -q '^;;' {} || echo 'Int : 3'; sed -n 's/^;; out: //p' {}; ! grep -q '^;; blame' {}";
    String text =
        expect(
            1, "wrong.gtlc: its expectations are not", "difftest", corpus, "--against", believer);
    assertTrue(text.contains("7 programs") && text.contains("1 program failed"), text);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void shrinkKeepsWhatTheCommandLooksFor() throws IOException {
    String text = "(define (f [x : Int]) (%% x 3))\n(print-int (f (read-int)))\n;; in: 5\n";
    String program = save("it's $(big).gtlc", text);
    String small =
        expect(0, "shrunk from", "shrink", program, "--while", "grep -q %% {} && grep -q 5");
    assertTrue(small.startsWith("(define (f x) (%% x 3))\n;; in: 5\n"), small);
    assertEquals(text, Files.readString(Path.of(program)));
    expect(2, "nothing to keep", "shrink", program, "--while", "grep -q box {}");
  }
}
