package gtlc.lab.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gtlc.castinsert.term.Strategy;
import gtlc.lab.lattice.Granularity;
import gtlc.lab.results.BenchFailure;
import gtlc.lab.results.Design;
import gtlc.lab.results.Design.Baseline;
import gtlc.lab.results.Machine;
import gtlc.lab.results.Measurement;
import gtlc.lab.results.Measurement.Boundary;
import gtlc.lab.results.Origin;
import gtlc.lab.results.Results;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.shard.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Reports on made-up times. In the chain main, middle, leaf, a typed module beside an untyped one
 * costs 8 times at the lower boundary and 2 times at the upper one, and a typed leaf halves the
 * time.
 */
class ModulesAndStrategiesTest {
  private static final Design DESIGN =
      new Design(List.of(Strategy.MERGED, Strategy.MONOTONIC), Baseline.TYPED, Granularity.MODULE);
  private static final List<String> CONFIGURATIONS =
      List.of("111", "000", "001", "010", "011", "100", "101", "110");

  @TempDir Path directory;

  private static Subject subject(int index, Strategy strategy, double scale) {
    String kept = CONFIGURATIONS.get(index);
    double seconds =
        scale
            * (kept.charAt(0) != kept.charAt(1) ? 8 : 1)
            * (kept.charAt(1) != kept.charAt(2) ? 2 : 1)
            * (kept.charAt(0) == '1' ? 1 : 2);
    Kind kind = index == 0 ? Kind.TYPED : index == 1 ? Kind.UNTYPED : Kind.MIXED;
    double share = kept.replace("0", "").length() / 3.0;
    Subject subject =
        new Subject(
            kind,
            Math.max(0, index - 1),
            strategy,
            true,
            share,
            kept,
            List.of(),
            List.of(),
            List.of(),
            null);
    return strategy == Strategy.MONOTONIC && kept.startsWith("11")
        ? subject.with(new Subject.Failure(Subject.Reason.BY_DESIGN, "it blames"))
        : timed(subject, seconds);
  }

  private static Subject timed(Subject subject, double seconds) {
    return subject
        .with(new Subject.Run(0.9 * seconds, 1024))
        .with(new Subject.Run(seconds, 1024))
        .with(new Subject.Run(1.1 * seconds, 1024));
  }

  private static Measurement measurement(String name, double scale) {
    List<Subject> subjects = new ArrayList<>();
    DESIGN
        .strategies()
        .forEach(
            strategy ->
                IntStream.range(0, 8).forEach(i -> subjects.add(subject(i, strategy, scale))));
    subjects.add(timed(Subject.of(Kind.STARTUP), scale / 5));
    var modules =
        new Measurement.Modules(
            List.of("leaf", "middle", "main"),
            List.of(new Boundary("main", "middle"), new Boundary("middle", "leaf")));
    var program =
        new Measurement.Program(
            name, "", "main.gtlc", null, false, false, "8", false, "", "", modules);
    return new Measurement(
        program, Shard.WHOLE, Machine.current(), subjects, List.of(), null, true);
  }

  private static Results results(Measurement... measurements) {
    Settings settings =
        new Settings(
            1, 6, 0, 3, 3, 0, 0, 60, 0, false, null, false, List.of(), 1, List.of(), DESIGN);
    return new Results(
        3,
        settings,
        List.of(new Origin("1.0", "2025-01-31", "gtlc bench .")),
        List.of(measurements));
  }

  private static void assertHas(String part, String text) {
    assertTrue(
        text.replaceAll(" \\([0-9.]+-[0-9.]+\\)", "").replaceAll(" +", " ").contains(part), text);
  }

  @Test
  void boundariesAreRankedAndTheBestOrderAvoidsTheDearest() {
    String text = TextReport.of(results(measurement("chain", 1)));
    assertHas(
        "chain merged optimised middle leaf 8.00 22.6 11.3\nchain merged optimised main middle 2.00",
        text);
    assertHas("chain merged optimised 8.00 leaf (8.00), middle (2.00), main (1.00)\n", text);
    assertHas("chain monotonic optimised - none has a figure at every step\n", text);
  }

  @Test
  void anOutcomeByDesignIsShownAndIsNoFault() {
    Results results = results(measurement("chain", 1));
    assertFalse(results.hasFailures());
    String text = TextReport.of(results);
    assertHas(
        "each of typed monotonic, mixed 6 monotonic ends otherwise by design: it blames.", text);
    assertHas("monotonic optimised - 2.00 12.1 32.0 32.0 13% 2\n", text);
    assertHas(",by design,,,,\"it blames\",monotonic,mixed-6,b110,\"main\"", Csv.of(results));
  }

  @Test
  void anotherBaselineRescalesAndStartUpComesOffBothSides() {
    Results results = results(measurement("chain", 1));
    assertHas("chain merged optimised 1.00 2.25 ", TextReport.of(results));
    assertHas("chain merged optimised 8 0.50 1.00 ", TextReport.of(results.over(Baseline.UNTYPED)));
    assertThrows(BenchFailure.class, () -> results.over(Baseline.ERASED));
  }

  @Test
  void theTablesAreAlsoCsvAndLatexAndEachPlotAPdf() throws IOException {
    boolean drawn = ReportFiles.write(results(measurement("a_b%", 1)), directory);
    String csv = Files.readString(directory.resolve("overheads.csv"));
    assertHas("\"Untyped\",\"Untyped low\",\"Untyped high\"", csv);
    assertHas("\"a_b%\",\"merged\",\"optimised\",8,1,,,2,1.6364,2.4444,", csv);
    String latex = Files.readString(directory.resolve("overheads.tex"));
    assertHas("a\\_b\\% & merged & optimised & 8 & 1.00 & 2.00 (1.64--2.44) & ", latex);
    assertHas("Measured by gtlc 1.0 on 2025-01-31", latex);
    assumeTrue(drawn, "Java finds no font");
    assertTrue(Files.exists(directory.resolve("1-a_b_-lattice-monotonic.pdf")));
    assertHas(">32.0<", Files.readString(directory.resolve("1-a_b_-lattice-merged.svg")));
  }

  @Test
  void aComparisonGivesNewOverOldWithIntervals() {
    String text =
        new Comparison(
                results(measurement("a", 1), measurement("b", 1), measurement("gone", 1)),
                results(measurement("b", 8), measurement("a", 0.5)))
            .text();
    assertTrue(
        text.replaceAll(" +", " ").contains("a typed 1 1.000 0.500 0.50 (0.41-0.61)\n"), text);
    assertHas("Geometric mean of 2 typed 2 1.000 2.000 2.00\n", text);
    assertHas("gone is only in the old results.", text);
    assertThrows(
        BenchFailure.class,
        () -> new Comparison(results(measurement("a", 1)), results(measurement("b", 1))));
  }
}
