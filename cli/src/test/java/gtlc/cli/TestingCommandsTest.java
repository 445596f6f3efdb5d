package gtlc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.cli.shell.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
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
}
