package gtlc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gtlc.cli.shell.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The options {@code --casts}, {@code --input} and {@code --json} of the commands that run a
 * program.
 */
class StrategyCommandsTest {
  private static final String SPOILED =
      """
      (define (spoil! cells) : Unit (vector-set! cells 1 #t))
      (define numbers : (Vect Int) (vector 2 (read-int)))
      (vector-ref numbers 0)
      (spoil! numbers)
      (+ 1 (vector-ref numbers 1))
      """;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @TempDir Path directory;

  @BeforeEach
  void writeAProgram() throws IOException {
    Files.writeString(directory.resolve("p.gtlc"), SPOILED);
    Files.writeString(directory.resolve("p.in"), "8");
  }

  /** An @ stands for the directory. Standard input holds 7. */
  private int gtlc(String line) {
    out.reset();
    err.reset();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream("7".getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            false,
            false);
    return Main.run(
        terminal,
        Stream.of(line.split(" "))
            .map(word -> word.replace("@", directory.toString()))
            .toArray(String[]::new));
  }

  private static void assertHas(String part, ByteArrayOutputStream stream) {
    assertTrue(stream.toString(UTF_8).contains(part), stream.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource({"run", "run -O0", "interpret", "step", "profile"})
  void eachCommandTakesAStrategyAndAnInput(String command) {
    assertEquals(1, gtlc(command + " --casts=monotonic --input @/p.in @/p.gtlc"));
    assertHas("Int : 8\n", out);
    assertHas("p.gtlc:1:31: blame: expected Int, got Bool", err);
    assertEquals(2, gtlc(command + " --input @/absent @/p.gtlc"));
    assertHas("absent: No such file", err);
    assertEquals(2, gtlc(command + " --casts=guarded @/p.gtlc"));
    assertHas("merged, lambda, monotonic, transient, erased", err);
  }

  @Test
  void printedTextKeepsItsStrategy() throws IOException {
    assertEquals(0, gtlc("show cast --casts=monotonic @/p.gtlc"));
    Files.write(directory.resolve("p.cast"), out.toByteArray());
    assertEquals(1, gtlc("run @/p.cast"));
    assertHas("p.gtlc:1:31: blame: ", err);
    assertEquals(3, gtlc("run --casts=erased @/p.cast"));
    assertHas("has the casts of `monotonic`", err);
  }

  @Test
  void comparesTheFive() {
    assertEquals(0, gtlc("interpret --casts=all @/p.gtlc"));
    assertEquals(
        """
        Strategy   Status  Lines  Last line     Outcome
        merged          1      1  Dynamic : 7   4:9: blame (context): expected Int, got Bool
        lambda          1      1  Dynamic : 7   4:9: blame (context): expected Int, got Bool
        monotonic       1      1  Dynamic : 7   1:31: blame: expected Int, got Bool
        transient       1      2  Dynamic : ()  5:6: blame: expected Int, got Bool
        erased          1      2  Dynamic : ()  5:6: blame: expected Int, got Bool

        They first part after 1 line of output:
          merged, lambda     4:9: blame (context): expected Int, got Bool
          monotonic          1:31: blame: expected Int, got Bool
          transient, erased  prints Dynamic : ()
        """,
        out.toString(UTF_8));
    assertEquals(5, gtlc("interpret --casts=all --max-steps 3 @/p.gtlc"));
  }

  @ParameterizedTest
  @CsvSource({"run", "interpret"})
  void givesTheOutcomeAsJson(String command) throws IOException {
    assertEquals(1, gtlc(command + " --json @/p.gtlc"));
    JsonObject blamed = document();
    assertEquals(1, blamed.get("formatVersion").getAsInt());
    assertEquals("Int : 7\n", blamed.get("output").getAsString());
    assertEquals(4, blamed.getAsJsonObject("position").get("line").getAsInt());
    assertTrue(blamed.getAsJsonObject("blame").get("context").getAsBoolean());

    Files.writeString(directory.resolve("p.gtlc"), "(%/ 1 0)");
    assertEquals(4, gtlc(command + " --json @/p.gtlc"));
    assertEquals("division by zero", document().get("cause").getAsString());

    Files.writeString(directory.resolve("p.gtlc"), "nobody");
    assertEquals(3, gtlc(command + " --json @/p.gtlc"));
    assertEquals("rejected", document().get("outcome").getAsString());
    assertEquals(1, document().getAsJsonArray("diagnostics").size());
  }

  private JsonObject document() {
    assertEquals("", err.toString(UTF_8));
    return JsonParser.parseString(out.toString(UTF_8)).getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lambda    | Wrapper depth | 6 | (repeat (i 0 3) (f (lambda ([n : Int]) n)) (ann f Dyn))
      monotonic | Tightenings   | 3 | (repeat (i 0 3) (n 0) (unbox (ann (box (ann i Dyn)) (Ref Int))))
      transient | Checks        | 6 | (define (f [n : Int]) : Int n) (repeat (i 0 3) (n 0) (f i))
      """)
  void profilesAStrategysOwnWork(String strategy, String column, int total, String program)
      throws IOException {
    Files.writeString(directory.resolve("p.gtlc"), program);
    assertEquals(0, gtlc("profile -O0 --casts=" + strategy + " @/p.gtlc"));
    assertHas(column + "  Source", out);
    assertTrue(out.toString(UTF_8).endsWith(" " + total + "\n"), out.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource({"transient", "erased"})
  void everyEngineSaysWhereAnErasedTupleCameFrom(String strategy) throws IOException {
    Files.writeString(
        directory.resolve("field.gtlc"),
        "(define (f [b : Bool] x y) (tuple-proj (if b x y) 2)) (f #t 0 (tuple 1 2 3))");
    assertEquals(1, gtlc("interpret --casts=" + strategy + " @/field.gtlc"));
    assertHas("note: the value comes from one of 2 arms: this one", err);
    assertEquals(0, gtlc("difftest --out @/findings --casts=" + strategy + " @/field.gtlc"));
  }
}
