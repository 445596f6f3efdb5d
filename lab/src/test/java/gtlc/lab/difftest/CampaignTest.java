package gtlc.lab.difftest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.source.Source;
import gtlc.lab.engine.Coverage;
import gtlc.lab.engine.Engine;
import gtlc.lab.engine.Job;
import gtlc.lab.engine.Run;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.engine.Trial;
import gtlc.lab.engine.Worker;
import gtlc.lab.shard.Shard;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignTest {
  private static final Worker WORKER = Worker.forSmallPrograms();

  @TempDir Path findings;

  @AfterAll
  static void stop() {
    WORKER.close();
  }

  private Campaign campaign(Runner runner, Shard shard) {
    return new Campaign(
        runner,
        new Campaign.Options(shard, Campaign.GENERATED_STEPS, findings, false),
        new Campaign.Listener() {
          @Override
          public void tested() {}

          @Override
          public void found(Finding finding) {}
        });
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
    for (String json : List.of("", "[]", "{\"formatVersion\": 1}", "{\"formatVersion\": 2}")) {
      assertThrows(Report.Unusable.class, () -> Report.fromJson("bad", json));
    }
  }

  /**
   * The file is from gtlc 0.1.0, with a fault planted so that it has findings. Never rewrite it.
   */
  @Test
  void aReportInFormatVersion1OpensWhole() throws IOException, Report.Unusable {
    try (InputStream file = getClass().getResourceAsStream("version-1.json")) {
      String stored = new String(file.readAllBytes(), StandardCharsets.UTF_8);
      Report report = Report.fromJson("version-1.json", stored);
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
    assertTrue(finding.replay().startsWith("gtlc difftest " + Evidence.quote(saved) + " --input"));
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
}
