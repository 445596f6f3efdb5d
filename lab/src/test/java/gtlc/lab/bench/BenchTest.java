package gtlc.lab.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gtlc.castinsert.term.Strategy;
import gtlc.driver.Driver;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.lab.process.Jvm;
import gtlc.lab.results.BenchFailure;
import gtlc.lab.results.Design;
import gtlc.lab.results.Measurement;
import gtlc.lab.results.Origin;
import gtlc.lab.results.Results;
import gtlc.lab.results.ResultsFile;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.results.Timing;
import gtlc.lab.shard.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the mock tools are shell scripts")
class BenchTest {
  private static final String TWICE =
      "(define (twice [n : Int]) : Int (* 2 n))\n(twice (read-int))";
  private static final Settings LATTICE =
      new Settings(
          1,
          20,
          1,
          1,
          1,
          1,
          0,
          60,
          1000,
          false,
          null,
          false,
          List.of(),
          1,
          List.of(),
          Design.USUAL);
  private static final Settings PEERS =
      new Settings(
          1, 0, 0, 1, 1, 0, 0, 60, 0, true, null, false, List.of(), 1, List.of(), Design.USUAL);
  private static final Bench.Observer TO_THE_END = (program, remaining) -> true;

  private static final Origin ORIGIN = new Origin("1.0", "2025-01-31", "gtlc bench .");

  private String source = TWICE;

  @TempDir Path directory;

  private Path save(String name, String text) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    return Files.writeString(directory.resolve(name), text);
  }

  private void mock(String name, String script) throws IOException {
    assertTrue(save("bin/" + name, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true));
  }

  private Tools mocks() {
    return new Tools(directory.resolve("bin").toString());
  }

  private Bench bench(String input, Settings settings, Shard shard, Tools tools)
      throws IOException {
    Workload workload =
        new Workload(
            "twice-it",
            save("twice-it.gtlc", source),
            Driver.typeCheck(Source.of("twice-it.gtlc", source)).orElseThrow(),
            save("input", input));
    Path file = directory.resolve(shard.index() + ".json");
    return new Bench(List.of(workload), settings, ORIGIN, shard, tools, file);
  }

  private static List<String> measured(Results results) {
    return results.summaries().get(0).timings().stream()
        .filter(Timing::isMeasured)
        .map(timing -> timing.subject().name())
        .sorted()
        .toList();
  }

  private static void assertRefused(String reason, Executable step) {
    String message = assertThrows(BenchFailure.class, step).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void aStoppedRunResumesWithEverySampleKept() throws IOException {
    AtomicInteger asked = new AtomicInteger();
    Results part =
        bench("21", LATTICE, Shard.WHOLE, mocks()).run((name, left) -> asked.incrementAndGet() < 4);
    assertFalse(part.isFinished());
    List<Subject> early =
        part.measurements().get(0).subjects().stream().filter(Subject::isMeasured).toList();
    assertEquals(3, early.size());
    assertEquals(part, ResultsFile.read(directory.resolve("1.json")));
    assertRefused("input", () -> bench("22", LATTICE, Shard.WHOLE, mocks()));
    assertRefused("the options differ", () -> bench("21", PEERS, Shard.WHOLE, mocks()));

    Results whole = bench("21", LATTICE, Shard.WHOLE, mocks()).run(TO_THE_END);
    assertTrue(whole.isFinished() && !whole.hasFailures());
    Measurement measurement = whole.measurements().get(0);
    assertTrue(measurement.subjects().containsAll(early));
    assertEquals(8, measurement.subjects().stream().mapToInt(each -> each.runs().size()).sum());
    assertFalse(whole.summaries().get(0).overheads(true).sampled());
    assertTrue(whole.summaries().get(0).overheads(false).sampled());
    assertEquals(List.of(), measurement.profiles().get(0).casts());
    assertFalse(measurement.profiles().get(1).casts().isEmpty());
  }

  @Test
  void shardsMergeIntoTheWholeLatticeEachWithItsOwnBaseline() throws IOException {
    Results first = bench("21", LATTICE, new Shard(1, 2), mocks()).run(TO_THE_END);
    Results second = bench("21", LATTICE, new Shard(2, 2), mocks()).run(TO_THE_END);
    assertEquals(List.of(new Shard(1, 2)), second.missingShards());
    Results merged = Results.merge(List.of(second, first));
    assertEquals(List.of(), merged.missingShards());
    assertEquals(
        "[mixed 1, mixed 2, mixed 2 -O0, start-up, typed, typed -O0, untyped, untyped -O0]",
        measured(merged).toString());
    Measurement shard = second.measurements().get(0);
    assertTrue(
        merged
            .summaries()
            .get(0)
            .timings()
            .contains(new Timing(shard.subjects().get(1), shard.baseline())));
    assertRefused("shard 1/2 is there twice", () -> Results.merge(List.of(first, merged)));
    Results other = new Results(1, PEERS, List.of(), second.measurements());
    assertRefused("the options differ", () -> Results.merge(List.of(first, other)));
  }

  @Test
  void peersAreBuiltTimedAndChecked() throws IOException {
    save(
        "java/TwiceIt.java",
        "class TwiceIt { public static void main(String[] a) { System.out.println(\"Int : 42\"); }}");
    save("scheme/twice-it.ss", "");
    mock("chezscheme", "echo 'Int : 41'");
    mock(
        "grift",
        """
        [ "$1" = -o ] && grep -q twice "$3" || exit 1
        # The typed program crashes the first time, and the untyped one hides its result.
        if ! grep -q ": Int" "$3"; then echo 'echo "Dynamic : ?"'
        else echo '[ -e seen ] || { : > seen; exit 139; }; read n; echo "Int : $((2 * n))"'
        fi | { echo '#!/bin/sh'; cat; } > "$2"; chmod +x "$2"
        """);
    Results results = bench("21\n", PEERS, Shard.WHOLE, mocks()).run(TO_THE_END);
    assertEquals(
        List.of(
            "Grift", "Grift untyped", "Java", "start-up", "typed", "untyped", "untyped executable"),
        measured(results));
    assertTrue(results.hasFailures());
    assertTrue(
        results
            .summaries()
            .get(0)
            .remarks()
            .contains(
                "Chez Scheme differs: line 1 of its output is \"Dynamic : 41\","
                    + " not \"Dynamic : 42\" (in 2 tries)"));
    String remarks = results.summaries().get(0).remarks().toString();
    assertTrue(
        remarks.contains("Grift failed once: exit status 139. Tried again, it finished"), remarks);
  }

  @Test
  void onlyPeersLeavesOutTheLatticeAndChezCanSkipFloats() throws IOException {
    save("scheme/twice-it.ss", "");
    mock("chezscheme", "echo 'Int : 42'");
    Settings settings =
        new Settings(
            1, 0, 0, 1, 1, 0, 0, 60, 0, true, 0, true, List.of(), 1, List.of(), Design.USUAL);
    Results plain = bench("21", settings, Shard.WHOLE, mocks()).run(TO_THE_END);
    assertEquals(
        List.of("Chez Scheme", "start-up", "typed", "untyped executable"), measured(plain));
    assertFalse(plain.summaries().get(0).program().heldOut());

    Files.delete(directory.resolve("1.json"));
    source = ";; bench-floats\r\n;; bench-held-out\n" + TWICE;
    Results floats = bench("21", settings, Shard.WHOLE, mocks()).run(TO_THE_END);
    assertEquals(List.of("start-up", "typed", "untyped executable"), measured(floats));
    assertTrue(floats.summaries().get(0).program().heldOut());
    assertEquals(floats, ResultsFile.read(directory.resolve("1.json")));
  }

  @Test
  void theRealChezSchemeRunsPrecompiledCode() throws IOException {
    assumeTrue(Tools.onPath().find("chezscheme", "chez").isPresent(), "no Chez Scheme on the PATH");
    save("scheme/twice-it.ss", "(import (chezscheme)) (printf \"Int : ~a\\n\" (* 2 (read)))");
    Results results = bench("21\n", PEERS, Shard.WHOLE, Tools.onPath()).run(TO_THE_END);
    assertTrue(results.summaries().get(0).find(Kind.CHEZ).isPresent());
  }

  @Test
  void aProgramThatFailsAsWrittenIsNotTimedAndCanBePutRight() throws IOException {
    Results results = bench("x", PEERS, Shard.WHOLE, mocks()).run(TO_THE_END);
    assertTrue(results.isFinished() && results.hasFailures());
    assertEquals(List.of(), measured(results));
    String remark = results.summaries().get(0).remarks().get(0);
    assertTrue(remark.contains("exit status 4: twice-it.gtlc:2:8: runtime error"), remark);
    assertFalse(bench("1", PEERS, Shard.WHOLE, mocks()).run(TO_THE_END).hasFailures());
  }

  @Test
  void aRunThatTakesTooLongIsEnded() throws IOException {
    try (Processes processes = new Processes(mocks(), 1, List.of())) {
      Subject.Failure failure = processes.run(List.of("sleep", "600"), null).failure();
      assertEquals(new Subject.Failure(Subject.Reason.TIMED_OUT, "after 1 s"), failure);
    }
  }

  @Test
  void aFailureIsQuotedPastAWarningAndFromEitherStream() throws IOException {
    try (Processes processes = new Processes(mocks(), 60, List.of())) {
      String script = "printf 'warning\\nerror\\n  excerpt\\n' >&2; echo answer; exit 4";
      assertEquals(
          "exit status 4: warning / error",
          processes.run(List.of("sh", "-c", script), null).failure().detail());
      String detail =
          processes.run(Jvm.command(List.of("-Xmx1k"), "-version"), null).failure().detail();
      assertTrue(detail.endsWith("Too small maximum heap"), detail);
    }
  }

  @Test
  void peakMemoryComesFromGnuTimeAndNoOtherTime() throws IOException {
    mock("time", "echo 1234 > \"$4\"; shift 4; exec \"$@\"");
    try (Processes processes = new Processes(mocks(), 60, List.of())) {
      assertEquals(1234, processes.run(List.of("true"), null).run().peakKib());
    }
    mock("time", "echo 'illegal option' >&2; exit 1");
    try (Processes processes = new Processes(mocks(), 60, List.of())) {
      Processes.Ended ended = processes.run(List.of("true"), null);
      assertNull(ended.failure());
      assertEquals(0, ended.run().peakKib());
    }
  }

  @Test
  void answersAreComparedWithoutTimesAndNoMoreLoosely() {
    Expected expected = new Expected("time (sec): 0.5\nDynamic : 1\n", Strategy.MERGED);
    assertNull(expected.check(Kind.GRIFT_MIXED, "time (sec): 0.7\nDynamic : ?\n"));
    assertNotNull(expected.check(Kind.GRIFT_MIXED, "time (sec): 0.7\n7Dynamic : ?\n"));
    assertNotNull(expected.check(Kind.GRIFT, "time (sec): 0.7\nInt : 2\n"));
    assertNotNull(expected.check(Kind.JAVA, "time (sec): 0.7\nDynamic : ?\n"));
    assertNull(expected.check(Kind.MIXED, "time (sec): 0.7\nDynamic : 1\n"));
    assertEquals(
        "line 2 of its output is \"Int : 1\", not \"Dynamic : 1\"",
        expected.check(Kind.MIXED, "time (sec): 0.7\nInt : 1\n").detail());
    assertEquals(
        "line 3 of its output is missing, not \"\"",
        expected.check(Kind.JAVA, "time (sec): 0.7\nInt : 1").detail());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    MERGED    | MONOTONIC | p.gtlc:1:2: blame: expected Int     | BY_DESIGN
    ERASED    | TRANSIENT | p.gtlc:1:2: blame (context): got () | BY_DESIGN
    MERGED    | LAMBDA    | p.gtlc: runtime error: out of stack | BY_DESIGN
    MERGED    | LAMBDA    | p.gtlc:1:2: blame: expected Int     | FAILED
    MERGED    | TRANSIENT | p.gtlc:1:2: blame: expected Int     | FAILED
    MERGED    | MONOTONIC | p.gtlc: runtime error: out of stack | FAILED
    """)
  void onlyWhatAStrategyPrescribesIsByDesign(
      Strategy baseline, Strategy used, String errors, Subject.Reason reason) {
    Subject subject =
        new Subject(Kind.TYPED, 0, used, true, 1, "", List.of(), List.of(), List.of(), null);
    var ended =
        new Processes.Ended(
            new Subject.Run(1, 0), "", errors, new Subject.Failure(Subject.Reason.FAILED, errors));
    assertEquals(reason, new Expected("", baseline).judge(subject, ended).reason());
  }

  @Test
  void theTypesLostInEveryFileAreFoundInTheListing() {
    Bundle files =
        Bundle.of(
            List.of(
                Source.of("dir/main.gtlc", "(module main (imports lib) (ann one Int))\n\n"),
                Source.of(
                    "dir/lib.gtlc",
                    "(module lib (exports one) (define one : Int 1) (ann #t Bool))")));
    Sample sample = new Sample(Driver.typeCheck(files).orElseThrow(), LATTICE);
    assertEquals(
        List.of("Int", "Int", "Bool"),
        sample.subject(Kind.UNTYPED, 0, null, true).lost().stream()
            .map(lost -> sample.listing().substring(lost.start(), lost.end()))
            .toList());
  }
}
