package gtlc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import gtlc.api.Gtlc;
import gtlc.api.SourceFile;
import gtlc.cli.program.CheckCommand;
import gtlc.cli.shell.Attempt;
import gtlc.cli.shell.Terminal;
import gtlc.driver.CodeGeneration;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @TempDir Path directory;

  private Terminal terminal(String input, boolean colour) {
    out.reset();
    err.reset();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    return new Terminal(in, out, new PrintStream(err, true, UTF_8), colour, colour);
  }

  private int gtlc(String... arguments) {
    return Main.run(terminal("", false), arguments);
  }

  private String save(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text).toString();
  }

  private static void assertHas(String part, ByteArrayOutputStream stream) {
    assertTrue(stream.toString(UTF_8).contains(part), stream.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                           | no command given
          rnu a.gtlc                   | the commands are run, compile
          a.gtlc                       | did you mean `gtlc run a.gtlc`?
          run                          | missing required parameter: 'FILE'
          run a.gtlc b.gtlc            | unexpected argument 'b.gtlc'
          run --fast a.gtlc            | unknown option: '--fast'
          run absent.gtlc              | cannot read absent.gtlc: No such file
          run .                        | cannot read .:
          show                         | bytecode
          show a.gtlc                  | did you mean `gtlc show cast a.gtlc`?
          compile -                    | give -o OUT.jar
          interpret --max-steps -1 a   | 0 or more
          """)
  void aWrongCommandLineIsExplained(String arguments, String explanation) {
    assertEquals(2, gtlc(arguments.isEmpty() ? new String[0] : arguments.split(" ")));
    assertTrue(err.toString(UTF_8).startsWith("gtlc: "));
    assertHas(explanation, err);
    assertEquals(0, out.size());
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertEquals(0, gtlc("--help"));
    assertHas("interpret", out);
    assertEquals(0, gtlc("show", "bytecode", "--help"));
    assertHas("gtlc show bytecode", out);
    assertEquals(0, gtlc("help", "run"));
    assertHas("gtlc run", out);
    assertEquals(0, gtlc("--version"));
    assertTrue(out.toString(UTF_8).matches("gtlc \\d+\\.\\d+\\S*\n"));
  }

  @Test
  void aDashIsStandardInput() {
    assertEquals(1, Main.run(terminal("#\\λ (not (ann 1 Dyn))", false), "interpret", "-"));
    assertEquals("Char : #\\λ\n", out.toString(UTF_8));
    assertHas("<stdin>:1:10: blame: expected Bool, got Int\n", err);
  }

  @Test
  void checkGoesOnAfterABadFile() throws IOException {
    String good = save("good.gtlc", "(%/ 1 0)");
    String bad = save("bad.gtlc", "x");
    assertEquals(0, gtlc("check", good));
    assertEquals(3, gtlc("check", bad, good));
    assertEquals(2, gtlc("check", "absent.gtlc", bad));
    assertHas(bad + ":1:1: error: ", err);
  }

  @Test
  void jsonHoldsTheDiagnosticsOfTheApi() throws IOException {
    String text = "(define x : Int #t)\n(ann 1 Bool \"λ\")";
    String file = save("bad.gtlc", text);
    assertEquals(3, gtlc("check", "--json", file));
    assertEquals(
        new CheckCommand.Report(1, Gtlc.check(SourceFile.of(file, text)), List.of()),
        new Gson().fromJson(out.toString(UTF_8), CheckCommand.Report.class));
    assertEquals(0, err.size());
  }

  @Test
  void colourOnlyWhereItIsWanted() {
    Main.run(terminal("x", true), "check", "-");
    assertHas("\033[", err);
    Main.run(terminal("x", false), "check", "-");
    assertFalse(err.toString(UTF_8).contains("\033"));
    assertTrue(Terminal.allowsColour(Map.of("NO_COLOR", "")));
    assertFalse(Terminal.allowsColour(Map.of("NO_COLOR", "1")));
    assertFalse(Terminal.allowsColour(Map.of("TERM", "dumb")));
  }

  @Test
  void aBugIsReportedWithoutAStackTrace() {
    int status =
        Attempt.status(
            terminal("", false),
            () -> {
              throw new AssertionError("unreachable");
            });
    assertEquals(70, status);
    assertHas("gtlc: internal error: java.lang.AssertionError: unreachable (MainTest.java:", err);
    assertEquals(2, err.toString(UTF_8).lines().count());
  }

  @Test
  void aFailedCompileLeavesTheJarWhole() throws IOException {
    String jar = save("old.jar", "old");
    String bad = save("bad.gtlc", "x");
    assertEquals(3, gtlc("compile", bad, "-o", jar));
    assertHas(bad + ":1:1: error: ", err);
    assertEquals("old", Files.readString(Path.of(jar)));
  }

  @Test
  void compileReplacesTheJarAndNothingElse() throws IOException {
    String source = save("program", "1");
    String other = save("other.gtlc", "2");
    String jar = save("old.jar", "old");
    assertEquals(2, gtlc("compile", source, "-o", directory + "/./program"));
    assertEquals(2, gtlc("compile", source, "-o", other));
    assertEquals(2, gtlc("compile", source, "-o", directory.toString()));
    assertEquals(2, gtlc("compile", source, "-o", directory + "/absent/p.jar"));
    assertEquals("12", Files.readString(Path.of(source)) + Files.readString(Path.of(other)));
    assertEquals(0, gtlc("compile", source, "-o", jar));
    assertEquals(0, gtlc("compile", source, "-o", "-"));
    assertArrayEquals(out.toByteArray(), Files.readAllBytes(Path.of(jar)));
    try (Stream<Path> files = Files.list(directory)) {
      assertEquals(3, files.count());
    }
  }

  @Test
  void showsTheCasts() throws IOException {
    assertEquals(0, gtlc("show", "cast", save("p.gtlc", "(ann 1 Dyn)")));
    assertHas("⟨Int!⟩", out);
  }

  @Test
  void showsTheChecksThatRemain() throws IOException {
    String identity = "(define (next x) (+ x 1))\n(next 1)\n";
    assertEquals(0, gtlc("show", "optimized", save("p.gtlc", identity)));
    assertHas("No check remains", out);
    String file = save("q.gtlc", identity + "(next #t)\n");
    assertEquals(0, gtlc("show", "optimized", file));
    assertHas(file + ":1:21: check for Int", out);
    assertHas("reached by Bool from " + file + ":3:7", out);
  }

  @Test
  void runsAndShowsCompiledCode() throws IOException {
    String file = save("p.gtlc", "(* 2 (read-int))");
    assertEquals(0, Main.run(terminal("21", false), "run", "-O0", file));
    assertEquals("Int : 42\n", out.toString(UTF_8));
    assertEquals(0, gtlc("show", "bytecode", file));
    assertHas("LMUL", out);
  }

  @Test
  void showsTheFormAfterAPass() throws IOException {
    String file = save("p.gtlc", "(+ 1 (ann (read-int) Dyn))");
    assertEquals(0, gtlc("show", "ir", "--after", "casts", file));
    assertHas("free-cast[Dyn => Int]", out);
    assertEquals(0, gtlc("show", "ir", "-O0", file));
    assertHas("method program(): unit {", out);
    assertHas("check[Int]", out);
    assertEquals(2, gtlc("show", "ir", "--after", "parse", file));
    assertHas("there is no pass `parse`: choose from import, ", err);
  }

  @Test
  void timesEachPass() throws IOException {
    String file = save("p.gtlc", "(+ 1 2)");
    assertEquals(0, gtlc("compile", "--timings", file, "-o", file + ".jar"));
    List<String> expected = new ArrayList<>(List.of("check", "insert"));
    expected.addAll(CodeGeneration.passNames());
    expected.addAll(List.of("emit", "jar", "total"));
    assertEquals(
        expected,
        err.toString(UTF_8)
            .lines()
            .map(line -> line.replaceFirst(" +[0-9]+\\.[0-9] ms$", ""))
            .toList());
  }
}
