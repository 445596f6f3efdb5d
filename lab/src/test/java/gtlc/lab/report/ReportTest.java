package gtlc.lab.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gtlc.lab.bench.ResultsDirectory;
import gtlc.lab.bench.Tools;
import gtlc.lab.plot.Picture;
import gtlc.lab.results.BenchFailure;
import gtlc.lab.results.Results;
import gtlc.lab.results.ResultsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stored files have round times and awkward names. Never edit them: they must keep opening. */
class ReportTest {
  private static final Path STORED = Path.of("src/test/resources/gtlc/lab/report/version-1.json");
  private static final String AWKWARD = "=SUM(A1)|<i>&\"λ";

  /** Shows the report at two widths, and writes down what the browser made of each. */
  private static final String FRAMES =
      """
      <meta charset="utf-8"><body onload="look()"><script>
      function look() {
        document.body.textContent = [...document.querySelectorAll("iframe")].map(frame => {
          const page = frame.contentDocument, root = page.documentElement;
          page.querySelectorAll("details").forEach(each => each.open = true);
          return `${frame.width}: fits ${root.scrollWidth <= root.clientWidth}, ${page.title},`
            + ` ${[...page.images].filter(image => image.naturalWidth > 0).length} plots,`
            + ` ${page.querySelectorAll("script, i, b, img[src=x]").length} injected,`
            + ` lost ${[...page.querySelector("pre.source").children].map(mark => mark.textContent)}.`;
        }).join(" ");
      }
      </script>
      <iframe width="1200" srcdoc="REPORT"></iframe><iframe width="340" srcdoc="REPORT"></iframe>
      """;

  @TempDir Path directory;

  private static Results stored() throws IOException {
    return ResultsFile.read(STORED);
  }

  private static void assertHas(String part, String text) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void versionOneGivesTheFiguresThatItsRoundTimesImply() throws IOException {
    String text = TextReport.of(stored()).replaceAll(" +", " ");
    assertHas("plain 2.000 0.050 1.950 50 3.000 2.000 6.000\n", text);
    assertHas("plain optimised 5 1.00 1.50 (1.15-1.50) 2.00 (", text);
    assertHas(" 40% (12-77) 80% (38-96) 100% (57-100)\n", text);
    assertHas("plain -O0 3 1.00 20.0 5.00 20.0 33%", text);
    assertHas("Geometric mean of 3 4.00 (4.00-4.76) 2.00 1.50 (1.26-1.50) 2.00 (", text);
    text = text.replaceAll(" \\([0-9.]+-[0-9.]+\\)", "");
    assertHas("Geometric mean of 3 4.00 2.00 1.50 2.00 4.00 1.50 0.50\n", text);
    assertHas("Of the 2 without † 2.00 2.00 1.50 2.00 4.00 1.50 0.50\n", text);
    assertHas("Of the 2 without † 2.00 2.00 1.00 20.0 5.00 20.0 1.00 6.67\n", text);
    assertHas("Largest 16.0 2.00 1.50 2.00 4.00 1.50 0.50\n", text);
    assertHas(AWKWARD + ": mixed 3 differs: =1+1", text);
    assertHas("Grift was not timed.", text);
  }

  @Test
  void aRemarkThatProgramsShareIsMadeOnce() throws IOException {
    JsonObject results = JsonParser.parseString(Files.readString(STORED)).getAsJsonObject();
    JsonObject copy = results.getAsJsonArray("measurements").get(2).deepCopy().getAsJsonObject();
    copy.getAsJsonObject("program").addProperty("name", "copy");
    results.getAsJsonArray("measurements").add(copy);
    Path file = Files.writeString(directory.resolve(ResultsFile.NAME), results.toString());
    assertHas(AWKWARD + ", copy: mixed 3 differs: =1+1", TextReport.of(ResultsFile.read(file)));
  }

  @Test
  void versionOneMergesWholeIntoTheCurrentVersion() throws IOException {
    new ResultsDirectory(directory).merge(ResultsDirectory.read(STORED));
    Results merged = ResultsFile.read(directory.resolve(ResultsFile.NAME));
    assertEquals(new Results(3, stored().settings(), List.of(), stored().measurements()), merged);
    assertEquals(TextReport.of(stored()), TextReport.of(merged));

    // Field by field as well, since the reader would drop one that it does not know on both sides.
    JsonObject old = json(STORED);
    old.addProperty("formatVersion", 3);
    assertKept(old, json(directory.resolve(ResultsFile.NAME)));
  }

  private static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  /** The newer has all that the older does, and may have further fields. */
  private static void assertKept(JsonElement older, JsonElement newer) {
    if (older.isJsonObject()) {
      older
          .getAsJsonObject()
          .asMap()
          .forEach((name, value) -> assertKept(value, newer.getAsJsonObject().get(name)));
    } else if (older.isJsonArray()) {
      assertEquals(older.getAsJsonArray().size(), newer.getAsJsonArray().size());
      for (int i = 0; i < older.getAsJsonArray().size(); i++) {
        assertKept(older.getAsJsonArray().get(i), newer.getAsJsonArray().get(i));
      }
    } else {
      assertEquals(older, newer);
    }
  }

  @Test
  void shardsOfVersionTwoMergeAndAProgramWithoutALatticeEntersNoMean() throws IOException {
    Path shards = STORED.resolveSibling("version-2-shards");
    Results merged = new ResultsDirectory(directory).merge(ResultsDirectory.read(shards));
    JsonArray measurements =
        json(shards.resolve("shard-1-of-2/results.json")).getAsJsonArray("measurements");
    measurements.addAll(
        json(shards.resolve("shard-2-of-2/results.json")).getAsJsonArray("measurements"));
    assertKept(measurements, json(directory.resolve(ResultsFile.NAME)).get("measurements"));

    String text = TextReport.of(merged);
    assertHas("bare: it has no written type to remove and so no lattice, and is left out", text);
    assertFalse(text.contains("Geometric mean"), text);
    assumeTrue(Picture.canDraw(), "Java finds no font");
    String headline =
        Plate.headline(merged.summaries(), Picture.COLUMN).orElseThrow().picture().svg();
    assertTrue(headline.contains(">twice<") && !headline.contains("2 programs"));
  }

  @Test
  void versionTwoGivesFloatsAndHeldOutProgramsApart() throws IOException {
    String text =
        TextReport.of(ResultsFile.read(STORED.resolveSibling("version-2.json")))
            .replaceAll(" +", " ");
    assertHas("lists 2.000 0.100 1.900 100 1.000 2.000 2.000 75 50\n", text);
    assertHas(
        """
        Program Typed/Java Memory/Java Executable/Chez Its memory/Chez
        lists 1.00 1.00 0.50 1.50
        trees 4.00 1.00 2.00 1.50
        waves 16.0 1.00 - -
        Geometric mean of 3 4.00 1.00 1.00 (of 2) 1.50 (of 2)
        Of the 1 on floats 16.0 1.00 - -
        Of the 2 not on floats 2.00 1.00 1.00 1.50
        Largest 16.0 1.00 2.00 1.50
        Largest not on floats 4.00 1.00 2.00 1.50

        Optimised, on the programs held out from tuning.\
        """,
        text);
    assertHas("Its memory/Chez\nunseen 0.50 1.00 4.00 1.50\n", text);
  }

  @Test
  void aNamedBlockLeavesTheOthersAlone() throws IOException {
    String unnamed = "<!-- gtlc bench: begin -->\nkept\n<!-- gtlc bench: end -->\n";
    Path document =
        Files.writeString(
            directory.resolve("speed.md"),
            unnamed + "<!-- gtlc bench long: begin -->\n<!-- gtlc bench long: end -->\n");
    String text = MarkdownBlock.in(document, "long").fill(stored());
    assertTrue(text.startsWith(unnamed) && text.contains("| plain |"), text);
    assertEquals(Picture.canDraw(), Files.exists(directory.resolve("speed-long.svg")));
    assertFalse(Files.exists(directory.resolve("speed.svg")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "formatVersion":1 | "formatVersion":4 | has format version 4
          "formatVersion":1 | "formatVersion":0 | has format version 0
          "formatVersion":1 | "version":1       | is damaged
          "subjects"        | "others"          | is damaged
          "CHEZ"            | "LISP"            | is damaged
          "seconds":6.0     | "seconds":-1      | is damaged
          "end":            | "end":99          | is damaged
          "complete":true}] | "comp             | is damaged
          """)
  void anotherVersionOrADamagedFileIsRefused(String from, String to, String reason)
      throws IOException {
    Path file = directory.resolve("results.json");
    Files.writeString(file, Files.readString(STORED).replace(from, to));
    assertHas(reason, assertThrows(BenchFailure.class, () -> ResultsFile.read(file)).getMessage());
  }

  @Test
  void theCsvHasEverySampleAndEveryFailure() throws IOException {
    String csv = Csv.of(stored());
    assertEquals(1 + 3 * 23 + 1, csv.lines().count());
    assertHas("1,\"plain\",1,mixed,2,O0,0.6667,ok,1,10.000000,51200,,merged,mixed-2,,\r\n", csv);
    assertHas(
        "1,\"'=SUM(A1)|<i>&\"\"λ\",1,mixed,3,optimized,0.6667,differs,,,,\"'=1+1, \"\"<b>\"\"\"",
        csv);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1", "+1", "-1", "@A", " =1", "\t=1", "\r=1"})
  void noCellStartsAFormula(String text) {
    assertFalse(Escape.csv(text).matches("(?s)\"\\s*[=+@-].*"), Escape.csv(text));
  }

  @Test
  void aPlotIsWellFormedAndItsTitleIsText() throws Exception {
    assumeTrue(ReportFiles.write(stored(), directory), "Java finds no font");
    var plot =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(directory.resolve("3-_SUM_A1___i____-precision.svg").toFile());
    assertHas(AWKWARD, plot.getDocumentElement().getTextContent());
  }

  @Test
  void onlyTheMarkedBlockIsRewritten() throws IOException {
    Path document = directory.resolve("speed.md");
    String before = "Before\n<!-- gtlc bench: begin -->";
    String after = "<!-- gtlc bench: end -->\nAfter\n";
    Files.writeString(document, before + "\nstale\n" + after);
    String text = MarkdownBlock.in(document, "").fill(stored());
    assertTrue(text.startsWith(before) && text.endsWith(after) && !text.contains("stale"), text);
    assertHas("| =SUM(A1)\\|\\<i\\>\\&\"λ † | 16.0 | 2.00 | 1.50 | 2.00 | 4.00 |", text);
    assertEquals(Picture.canDraw(), Files.exists(directory.resolve("speed.svg")));
    assertEquals(text, MarkdownBlock.in(Files.writeString(document, text), "").fill(stored()));
    Files.writeString(document, after + before);
    assertThrows(BenchFailure.class, () -> MarkdownBlock.in(document, ""));
  }

  @Test
  void thePageWorksInABrowserWideAndNarrow() throws IOException, InterruptedException {
    Optional<String> chromium = Tools.onPath().find("chromium", "chromium-browser");
    assumeTrue(chromium.isPresent(), "there is no chromium on the PATH");
    assumeTrue(ReportFiles.write(stored(), directory), "Java finds no font");
    String report = Escape.html(Files.readString(directory.resolve(ReportFiles.PAGE)));
    Path frames =
        Files.writeString(directory.resolve("frames.html"), FRAMES.replace("REPORT", report));
    String seen = dumpDom(chromium.get(), frames);
    assertHas("1200: fits true, Cast overhead, 7 plots, 0 injected, lost Bool.", seen);
    assertHas("340: fits true, Cast overhead, 7 plots, 0 injected, lost Bool.", seen);
  }

  private String dumpDom(String chromium, Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + Files.createTempDirectory(Path.of("target"), "chromium"),
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium's sandbox refuses to start as root.
      command.add(1, "--no-sandbox");
    }
    Path dom = directory.resolve("dom.html");
    Path log = directory.resolve("chromium.log");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertTrue(browser.waitFor(2, TimeUnit.MINUTES), "chromium did not finish");
      assertEquals(0, browser.exitValue(), Files.readString(log));
    } finally {
      browser.destroyForcibly();
    }
    return Files.readString(dom);
  }
}
