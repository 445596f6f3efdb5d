package gtlc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import gtlc.cli.shell.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands {@code bench} and {@code profile}. */
class MeasuringTest {
  private static final String QUICK = " --runs 1 --runs-O0 0 --retime 0 --out @/out";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private boolean interactive;

  @TempDir Path directory;

  @BeforeEach
  void writeAProgram() throws IOException {
    save("p.gtlc", "(define (twice [n : Int]) : Int (* 2 n))\n(twice (read-int))");
    save("p.in", "21");
  }

  private Path save(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  /** An @ stands for the directory. */
  private int gtlc(String line) {
    out.reset();
    err.reset();
    PrintStream errors = new PrintStream(err, true, UTF_8);
    return Main.run(
        new Terminal(InputStream.nullInputStream(), out, errors, interactive, false),
        Stream.of(line.split(" "))
            .map(word -> word.replace("@", directory.toString()))
            .toArray(String[]::new));
  }

  private static void assertHas(String part, ByteArrayOutputStream stream) {
    assertTrue(stream.toString(UTF_8).contains(part), stream.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @/absent.gtlc               | No such file
          -                           | needs the program in a file
          @/p.cast                    | has no annotations to remove
          @ --input @/absent          | must be a readable file
          @ --shard 3/2               | i from 1 to n
          @ --runs 0                  | --runs must be from 1
          @ --samples many            | a count or `all`
          @ --out @/p.in              | it is not a directory
          @ --update @/p.in           | needs a line <!-- gtlc bench: begin -->
          @ --long                    | p.long.in
          @ --long --input @/p.in     | give one of them
          @ --only-peers --samples 3  | leave out their options
          @ --runs-chez-floats -1     | --runs-chez-floats must be from 0
          @ --block long              | --block goes with --update
          @ --update @/p.in --block x | needs a line <!-- gtlc bench x: begin -->
          --merge @                   | cannot read results from
          --merge @/p.in              | was not written by gtlc bench
          @ --casts merged,eager      | --casts needs one of merged, lambda
          @ --baseline fastest        | --baseline needs one of typed, untyped, erased
          @ --granularity file        | --granularity needs one of type, module
          @ --java-options Xmx1g      | with a hyphen and no space
          @ --grift @/absent --out @  | there is no command
          @ --grift a"b               | a quotation that is not closed
          @ --dialect grift           | --dialect goes with --export
          @ --export @                | it holds other files
          @ --export @/x --merge      | give only one of
          --compare @                 | needs two saved results
          """)
  void aMistakeIsExplainedBeforeAnythingIsTimed(String arguments, String explanation) {
    assertEquals(2, gtlc("bench " + arguments));
    assertHas(explanation, err);
  }

  @Test
  void aTimeLimitCutsARunIntoChunks() throws IOException {
    Path document = save("doc.md", "<!-- gtlc bench: begin -->\n<!-- gtlc bench: end -->\n");
    String command = "bench @ --samples 0 --time-limit 0 --update @/doc.md" + QUICK;
    assertEquals(5, gtlc(command));
    assertHas("p: not finished.", out);
    assertEquals(5, gtlc(command));
    assertHas("resuming", err);
    assertFalse(Files.readString(document).contains("| p |"));
    interactive = true;
    assertEquals(0, gtlc(command));
    assertFalse(err.toString(UTF_8).contains("gtlc: timing"), "a terminal gets a bar instead");
    assertTrue(Files.readString(document).contains("| p |"));
    assertEquals(4, Files.readAllLines(directory.resolve("out/results.csv")).size());

    String saved = Files.readString(directory.resolve("out/results.json"));
    assertEquals(2, gtlc(command + " --seed 2"));
    assertHas("the options differ. Give --fresh", err);
    assertFalse(err.toString(UTF_8).contains("resuming"));
    assertEquals(5, gtlc(command + " --seed 2 --fresh"));
    assertEquals(saved, Files.readString(directory.resolve("out/results.previous.json")));
  }

  @Test
  void aLongRunReadsItsOwnInputAndFillsItsOwnBlock() throws IOException {
    save("p.in", "not a number");
    save("p.long.in", "21");
    Path document =
        save("doc.md", "<!-- gtlc bench long: begin -->\n<!-- gtlc bench long: end -->\n");
    assertEquals(
        0, gtlc("bench @ --long --only-peers --runs 1 --out @/out --update @/doc.md --block long"));
    assertTrue(Files.readString(document).contains("| p |"));
    assertFalse(Files.readString(document).contains("Untyped"));
    assertHas("p has no twin at " + directory.resolve("java/P.java"), err);
  }

  @Test
  void shardsMergeIntoOneReport() throws IOException {
    assertEquals(0, gtlc("bench @/p.gtlc --shard 2/2" + QUICK));
    assertHas("Shard 1/2 is not included.", out);
    assertEquals(0, gtlc("bench @/p.gtlc --shard 1/2" + QUICK));
    assertEquals(0, gtlc("bench --merge @/out --out @/out"));
    assertHas("optimised  4   1.00", out);
    assertTrue(Files.readString(directory.resolve("out/report.html")).contains("mixed 2"));
  }

  private void saveModules() throws IOException {
    Files.createDirectories(directory.resolve("suite/app"));
    save("suite/app/main.gtlc", ";; in: 21\n(module main (imports ../lib) (twice (read-int)))");
    save("suite/lib.gtlc", "(module lib (exports twice) (define (twice [n : Int]) : Int (* 2 n)))");
  }

  @Test
  void strategiesAreTimedOnALatticeOfModulesOverANamedBaseline() throws IOException {
    saveModules();
    String command =
        "bench @/suite --granularity module --casts merged,transient --baseline erased --java-options=-Xshare:auto --cast-budget 0";
    assertEquals(0, gtlc(command + QUICK));
    assertHas("app: 4 configurations, the whole lattice, under 2 strategies, in 10 runs", err);
    assertHas("over the baseline (erased, optimised)", out);
    String csv = Files.readString(directory.resolve("out/results.csv"));
    assertTrue(
        csv.contains(",transient,mixed-1,b10,\"main\"\r\n")
            && csv.contains(",erased,typed,b11,\r\n"),
        csv);
    String page = Files.readString(directory.resolve("out/report.html"));
    assertTrue(
        page.contains("with the JVM options -Xshare:auto")
            && page.contains("gtlc bench " + directory.resolve("suite") + " --granularity"));
    assertTrue(
        Files.readString(directory.resolve("out/boundaries.csv"))
            .contains("\"transient\",\"optimised\",\"main\",\"../lib\""));

    assertEquals(0, gtlc("bench --compare @/out @/out/results.json"));
    assertTrue(
        out.toString(UTF_8).matches("(?s).*app +mixed transient +2 [ .0-9]+ 1\\.00\n.*"),
        out.toString(UTF_8));
  }

  @Test
  void blameThatAStrategyPrescribesIsNoFault() throws IOException {
    save("q.gtlc", "(define b (box (ann 1 Dyn))) (unbox (ann b (Ref Int))) (box-set! b #t)");
    assertEquals(
        0, gtlc("bench @/q.gtlc --casts merged,monotonic --samples 0 --cast-budget 0" + QUICK));
    assertHas(
        "q: typed monotonic ends otherwise by design: monotonic checks more than merged", out);
  }

  @Test
  void anExportRunsAgainFromItsIndex() throws IOException {
    saveModules();
    assertEquals(0, gtlc("bench @/suite @/p.gtlc --granularity module --export @/x --out @/out"));
    assertFalse(Files.exists(directory.resolve("out")));
    List<String> index = Files.readAllLines(directory.resolve("x/index.csv"));
    assertEquals(1 + 4 + 2, index.size());
    for (String row : index.subList(1, index.size())) {
      String[] fields = row.replace("\"", "").split(",", -1);
      out.reset();
      InputStream input =
          new ByteArrayInputStream(Files.readAllBytes(directory.resolve("x").resolve(fields[6])));
      Main.run(
          new Terminal(input, out, new PrintStream(err, true, UTF_8), false, false),
          "interpret",
          directory.resolve("x").resolve(fields[5]).toString());
      assertHas(
          fields[2].equals("b11") || fields[2].equals("b1") ? "Int : 42" : "Dynamic : 42", out);
    }
  }

  @Test
  void anExportForGriftSkipsWhatItCannotSay() throws IOException {
    save("q.gtlc", "(int? (ann 1 Int))");
    save("r.gtlc", "(define-type T Float) (ann 2.0 T)");
    assertEquals(0, gtlc("bench @/q.gtlc @/r.gtlc --samples 0 --export @/x --dialect grift"));
    assertHas("skipped 2 configurations of q: q.gtlc:1:", err);
    assertTrue(Files.readString(directory.resolve("x/index.csv")).contains("type tests"));
    assertTrue(Files.readString(directory.resolve("x/r/typed.grift")).contains("#i2.0"));
  }

  @Test
  void aProgramWithoutItsInputGetsAHint() throws IOException {
    Files.delete(directory.resolve("p.in"));
    assertEquals(1, gtlc("bench @" + QUICK));
    assertHas("It had no input: see --input, or write p.in.", out);
  }

  @Test
  void theProfileFollowsTheOutputHottestFirst() throws IOException {
    save("q.gtlc", "(define one (ann 1 Dyn))\n(print-int (repeat (i 0 1200) (n 0) (+ n one)))");
    assertEquals(0, gtlc("profile -O0 @/q.gtlc"));
    assertEquals(
        """
        1200Unit : ()

        Position  Injections  Projections  Wrappers  Wrapper calls  Source
        2:42               0        1,200         0              0  \
        (print-int (repeat (i 0 1200) (n 0) (+ n one)))
        1:13               1            0         0              0  (define one (ann 1 Dyn))
        Total              1        1,200         0              0
        """,
        out.toString(UTF_8));
    assertEquals(0, gtlc("profile @/q.gtlc"));
    assertHas("No cast did any work", out);
  }

  @Test
  void aJsonProfileStandsAloneEvenAfterBlame() throws IOException {
    save("q.gtlc", "7\n(+ 1 (ann #t Dyn))");
    assertEquals(1, gtlc("profile -O0 --json @/q.gtlc"));
    assertHas("Int : 7\n", err);
    assertHas("blame: expected Int, got Bool", err);
    var document = JsonParser.parseString(out.toString(UTF_8)).getAsJsonObject();
    assertEquals(1, document.get("exitStatus").getAsInt());
    assertEquals(
        ("[{'file':'" + directory.resolve("q.gtlc") + "',")
            + "'line':2,'column':6,'injections':1,'projections':1,'wrappers':0,'wrapperCalls':0,"
            + "'text':'(+ 1 (ann #t Dyn))','expression':'(ann #t Dyn)','from':'Dyn','to':'Int',"
            + "'tightenings':0,'deepestWrapper':0}]",
        document.get("casts").toString().replace('"', '\''));
  }
}
