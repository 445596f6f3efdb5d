package gtlc.lab.difftest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.term.Strategy;
import gtlc.driver.Driver;
import gtlc.driver.Loader;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.lab.corpus.Supply;
import gtlc.lab.engine.Coverage;
import gtlc.lab.engine.Engine;
import gtlc.lab.engine.Job;
import gtlc.lab.engine.Run;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.engine.Trial;
import gtlc.lab.engine.Worker;
import gtlc.lab.foreign.CommandText;
import gtlc.lab.generate.Generator;
import gtlc.lab.sexp.ProgramFiles;
import gtlc.lab.shard.Shard;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignTest {
  private static final Worker WORKER = Worker.forSmallPrograms();

  @TempDir Path findings;

  @AfterAll
  static void stop() {
    WORKER.close();
  }

  private Campaign campaign(Runner runner, Shard shard, Strategy... strategies) {
    return new Campaign(
        new Examiner(runner, Supply.STEPS, strategies.length > 0),
        new Campaign.Options(
            List.of(strategies),
            Generator.USUAL,
            null,
            shard,
            1,
            findings,
            Duration.ofMinutes(5),
            false),
        new Quiet());
  }

  private static Subject subject(String name, String text) {
    return Subject.of(Source.of(name, text));
  }

  @Test
  void aSeededCampaignIsCleanAndCoversTheLanguage() {
    Report report = campaign(WORKER, Shard.WHOLE).generated(2026, 400);
    assertEquals(List.of(), report.findings().stream().map(Finding::describe).toList());
    assertTrue(report.programs(Report.Result.VALUE) > 200, report.summary());
    assertTrue(report.programs(Report.Result.BLAME) > 50, report.summary());
    assertTrue(report.programs(Report.Result.INCONCLUSIVE) < 12, report.summary());
    assertEquals(Engine.values().length, report.engines().size());
    for (List<String> names : List.of(Coverage.forms(), Coverage.casts(), Coverage.primitives())) {
      assertTrue(report.executed().keySet().containsAll(names), report.summary());
    }
  }

  @Test
  void shardsMergeIntoTheWholeCampaign() throws Report.Unusable {
    List<Map.Entry<String, Report>> shards = new ArrayList<>();
    for (int index = 3; index >= 1; index--) {
      String json = campaign(WORKER, new Shard(index, 3)).generated(4, 10).toJson();
      shards.add(Map.entry(index + ".json", Report.fromJson("shard", json)));
    }
    Report whole = campaign(WORKER, Shard.WHOLE).generated(4, 10);
    assertEquals(whole.toJson(), Report.merge(shards).toJson());
    assertEquals("shard 1/3 is missing", refusal(shards.subList(0, 2)));
    assertEquals(
        "3.json and 3.json are both shard 3", refusal(List.of(shards.get(0), shards.get(0))));
    assertTrue(refusal(List.of(shards.get(0), Map.entry("w", whole))).contains("different"));
    for (String json :
        List.of(
            "",
            "[]",
            "{\"formatVersion\": 1}",
            "{\"formatVersion\": 2}",
            "{\"formatVersion\": 3}")) {
      assertThrows(Report.Unusable.class, () -> Report.fromJson("bad", json));
    }
  }

  /** Each file is from the gtlc that brought its format, and has findings. Never rewrite one. */
  @ParameterizedTest
  @ValueSource(strings = {"version-1.json", "version-2.json"})
  void aStoredReportOpensWhole(String name) throws IOException, Report.Unusable {
    try (InputStream file = getClass().getResourceAsStream(name)) {
      String stored = new String(file.readAllBytes(), StandardCharsets.UTF_8);
      Report report = Report.fromJson(name, stored);
      assertEquals(stored, Report.merge(List.of(Map.entry("only", report))).toJson());
    }
  }

  private static String refusal(List<Map.Entry<String, Report>> shards) {
    return assertThrows(Report.Unusable.class, () -> Report.merge(shards)).getMessage();
  }

  /** Optimised code that never flips a label. */
  private static Trial withoutPolarity(Job job) {
    Trial trial = WORKER.run(job);
    List<Run> runs = new ArrayList<>(trial.runs());
    runs.replaceAll(
        run ->
            run.engine() != Engine.OPTIMIZED
                ? run
                : new Run(
                    run.engine(),
                    run.ending(),
                    run.output(),
                    run.message().replace(" (context)", ""),
                    run.excerpt()));
    return new Trial(trial.rejection(), runs, trial.executed());
  }

  @Test
  void aDisagreementIsShrunkAndSavedWithItsReplay() throws IOException {
    String text =
        """
        (define (inc [n : Int]) : Int (+ n 1))
        (print-int (inc (read-int)))
        (let ([f : Dyn inc] [unused (box 1.5)]) (f #t))
        ;; in: 4
        """;
    Report report =
        campaign(CampaignTest::withoutPolarity, Shard.WHOLE)
            .given(List.of(subject("dir/p.gtlc", text), subject("q.gtlc", "1")));
    assertEquals(1, report.programs(Report.Result.FAILED));
    assertEquals(1, report.programs(Report.Result.VALUE));
    Finding finding = report.findings().get(0);
    Path saved = findings.resolve("p-shrunk-1.gtlc");
    assertEquals(finding.shrunk(), Files.readString(saved));
    assertTrue(finding.shrunk().length() < 60, finding.shrunk());
    assertTrue(
        finding.replay().startsWith("gtlc difftest " + CommandText.quote(saved) + " --input"));
    assertEquals("4\n", Files.readString(findings.resolve("p-shrunk-1.in")));
    String outcomes = Files.readString(findings.resolve("p-shrunk-1.txt"));
    assertTrue(
        outcomes.contains(": blame (context): ") && outcomes.contains(": blame: "), outcomes);
  }

  @Test
  void aPrintedTermMayRenameItsRecursiveTypes() {
    String text = "(ann (ann (lambda ([f : (Rec X (X -> Int))]) 0) Dyn) (Rec X (X X -> Int)))";
    Report report = campaign(WORKER, Shard.WHOLE).given(List.of(subject("p.gtlc", text)));
    assertEquals(1, report.programs(Report.Result.BLAME));
  }

  @Test
  void anEndlessProgramIsInconclusiveAndTheOthersGoOn() {
    Report report =
        campaign(WORKER, Shard.WHOLE)
            .given(
                List.of(
                    subject("loop.gtlc", "(define (f) (f)) (f)"),
                    subject("bad.gtlc", "(+ 1 #t)"),
                    subject("core.cast", "(\\x : * . x <Int?>) (true <Bool!>)")));
    assertEquals(1, report.programs(Report.Result.INCONCLUSIVE));
    assertEquals(1, report.programs(Report.Result.REJECTED));
    assertEquals(1, report.programs(Report.Result.BLAME));
    assertTrue(report.unfinished().get(0).startsWith("loop.gtlc: inconclusive"));
    assertFalse(report.engines().containsKey(Engine.TREE));
  }

  @Test
  void aFaultThatNeedsTwoModulesIsSavedAsAFolder() throws IOException {
    Bundle files =
        Bundle.of(
            List.of(
                Source.of(
                    "p/main.gtlc",
                    "(module main (imports lib/a unused) (untyped) (print-int one) (f #t))"),
                Source.of(
                    "p/lib/a.gtlc", "(module a (exports f) (define (f [n : Int]) (+ n 1)) 7)"),
                Source.of("p/unused.gtlc", "(module unused (exports one) (define one 1))")));
    Runner faulty =
        job -> job.subject().texts().size() > 1 ? withoutPolarity(job) : WORKER.run(job);
    Finding finding =
        campaign(faulty, Shard.WHOLE).given(List.of(Subject.of(files))).findings().get(0);
    Path main = findings.resolve("main-shrunk-1/main.gtlc");
    assertEquals("gtlc difftest " + CommandText.quote(main), finding.replay());
    Bundle saved =
        Driver.typeCheck(Loader.onDisk(Source.of("main.gtlc", Files.readString(main)), main))
            .orElseThrow()
            .files();
    assertEquals(2, saved.files().size());
    assertEquals(finding.shrunk(), ProgramFiles.listing(saved));
    assertTrue(finding.shrunk().length() < 160, finding.shrunk());
  }

  @Test
  void aCampaignUnderEveryStrategyIsClean() {
    Report report = campaign(WORKER, Shard.WHOLE, Strategy.values()).generated(15, 6);
    assertEquals(List.of(), report.findings().stream().map(Finding::describe).toList());
    assertEquals(6, report.guaranteeChecks());
  }

  @ParameterizedTest
  @CsvSource({"LAMBDA, MERGED", "TRANSIENT, ERASED"})
  void aStrategyThatPartsFromItsRelationIsAFinding(Strategy tested, Strategy faulty) {
    Runner runner =
        job -> {
          Subject given = job.subject();
          Subject run =
              given.strategy() == faulty ? given.with(subject("p.gtlc", "#f").files()) : given;
          return WORKER.run(new Job(run, job.others(), job.steps(), job.comparable()));
        };
    Finding finding =
        campaign(runner, Shard.WHOLE, tested)
            .given(List.of(subject("p.gtlc", "1")))
            .findings()
            .get(0);
    assertEquals("the outcomes under " + tested + " and " + faulty + " differ", finding.problem());
    assertTrue(finding.replay().endsWith(" --casts " + tested), finding.replay());
  }
}
