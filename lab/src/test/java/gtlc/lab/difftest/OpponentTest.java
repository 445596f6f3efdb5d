package gtlc.lab.difftest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.lab.corpus.Supply;
import gtlc.lab.engine.Runner;
import gtlc.lab.features.Dialect;
import gtlc.lab.features.Features;
import gtlc.lab.foreign.Comparison;
import gtlc.lab.generate.Generator;
import gtlc.lab.shard.Shard;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Campaigns against another implementation. */
class OpponentTest {
  private static final Generator GENERATOR =
      new Generator(Features.parse(StudentCompiler.FEATURES, Dialect.GTLC), Generator.USUAL_SIZE);

  @TempDir Path findings;

  private Report campaign(
      StudentCompiler.Fault fault, int count, Shard shard, int jobs, boolean failFast) {
    Opponent opponent =
        new Opponent(
            new StudentCompiler(fault),
            Comparison.BLAME,
            Dialect.GTLC,
            Runner.IN_THIS_PROCESS,
            Supply.STEPS);
    assertEquals(Optional.empty(), opponent.probe(List.of()));
    Campaign.Options options =
        new Campaign.Options(
            List.of(),
            GENERATOR,
            new Setup.Against("./mycc {}", "blame", 10),
            shard,
            jobs,
            findings,
            Duration.ofMinutes(5),
            failFast);
    return new Campaign(opponent, options, new Quiet()).generated(1, count);
  }

  @Test
  void aSoundImplementationIsClean() {
    Report report = campaign(StudentCompiler.Fault.NONE, 200, Shard.WHOLE, 1, false);
    assertEquals(List.of(), report.findings().stream().map(Finding::describe).toList());
    assertTrue(report.programs(Report.Result.INCONCLUSIVE) < 5, report.summary());
    assertTrue(report.programs(Report.Result.BLAME) > 20, report.summary());
  }

  @ParameterizedTest
  @CsvSource({"FLIPPED_POLARITY, lambda", "UNCHECKED_WRITE, box-set!", "WRONG_REMAINDER, %%"})
  void aFaultIsFoundAndShrunkWithinTheFeatures(StudentCompiler.Fault fault, String cause) {
    Finding finding = campaign(fault, 2000, Shard.WHOLE, 1, true).findings().get(0);
    assertTrue(
        finding.shrunk().contains(cause) && finding.shrunk().lines().count() <= 3,
        finding.describe());
    assertTrue(
        GENERATOR.features().admits(Bundle.of(List.of(Source.of("p.gtlc", finding.shrunk())))));
    assertTrue(
        finding.replay().endsWith(" --against './mycc {}' --compare blame"), finding.replay());
  }

  @Test
  void oneFaultIsOneFindingWhateverTheJobsAndShards() throws Report.Unusable {
    StudentCompiler.Fault fault = StudentCompiler.Fault.FLIPPED_POLARITY;
    Report whole = campaign(fault, 80, Shard.WHOLE, 3, false);
    assertEquals(1, whole.findings().size());
    assertTrue(whole.programs(Report.Result.FAILED) > 1);
    assertEquals(whole.programs(Report.Result.FAILED), whole.findings().get(0).group().programs());
    List<Map.Entry<String, Report>> shards = new ArrayList<>();
    for (int index = 1; index <= 2; index++) {
      shards.add(
          Map.entry(
              "",
              Report.fromJson("", campaign(fault, 80, new Shard(index, 2), 1, false).toJson())));
    }
    assertEquals(whole.toJson(), Report.merge(shards).toJson());
  }
}
