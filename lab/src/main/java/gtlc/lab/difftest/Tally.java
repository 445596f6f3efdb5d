package gtlc.lab.difftest;

import gtlc.lab.engine.Engine;
import gtlc.lab.engine.Trial;
import gtlc.lab.shard.Shard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The running totals of a campaign, or of the shards that are being merged. */
final class Tally {
  final List<Finding> findings = new ArrayList<>();
  final List<String> unfinished = new ArrayList<>();
  int guaranteeChecks;

  private final Map<Report.Result, Integer> results = new TreeMap<>();
  private final Map<Engine, Integer> engines = new TreeMap<>();
  private final Map<String, Integer> executed = new TreeMap<>();

  Tally() {
    for (Report.Result result : Report.Result.values()) {
      results.put(result, 0);
    }
  }

  void count(Trial trial, boolean failed) {
    results.merge(failed ? Report.Result.FAILED : resultOf(trial), 1, Integer::sum);
    trial.runs().forEach(run -> engines.merge(run.engine(), 1, Integer::sum));
    trial.executed().forEach(name -> executed.merge(name, 1, Integer::sum));
  }

  private static Report.Result resultOf(Trial trial) {
    if (trial.rejection() != null) {
      return Report.Result.REJECTED;
    }
    return switch (trial.unfinished().orElse(trial.reference()).ending()) {
      case VALUE -> Report.Result.VALUE;
      case BLAME -> Report.Result.BLAME;
      case RUNTIME_ERROR -> Report.Result.RUNTIME_ERROR;
      case INCONCLUSIVE -> Report.Result.INCONCLUSIVE;
      case CRASH, HANG -> Report.Result.FAILED;
    };
  }

  void add(Report shard) {
    shard.results().forEach((result, count) -> results.merge(result, count, Integer::sum));
    shard.engines().forEach((engine, count) -> engines.merge(engine, count, Integer::sum));
    shard.executed().forEach((name, count) -> executed.merge(name, count, Integer::sum));
    guaranteeChecks += shard.guaranteeChecks();
    findings.addAll(shard.findings());
    unfinished.addAll(shard.unfinished());
  }

  Report report(@Nullable Long seed, int count, Shard shard) {
    return new Report(
        Report.FORMAT_VERSION,
        seed,
        count,
        shard,
        results,
        engines,
        guaranteeChecks,
        executed,
        unfinished.stream().sorted().toList(),
        findings.stream().sorted(Comparator.comparingInt(Finding::number)).toList());
  }
}
