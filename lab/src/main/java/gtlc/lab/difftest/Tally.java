package gtlc.lab.difftest;

import gtlc.lab.engine.Engine;
import gtlc.lab.engine.Run;
import gtlc.lab.shard.Shard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The running totals of a campaign, or of the shards that are being merged. */
final class Tally {
  private final Map<Report.Result, Integer> results = new TreeMap<>();
  private final Map<Engine, Integer> engines = new TreeMap<>();
  private final Map<String, Integer> executed = new TreeMap<>();
  private final List<String> unfinished = new ArrayList<>();
  private int guaranteeChecks;

  Tally() {
    for (Report.Result result : Report.Result.values()) {
      results.put(result, 0);
    }
  }

  /** One program, under its strategies. If all went well, it counts as it ended under the first. */
  void count(List<Verdict> verdicts) {
    Report.Result worst = Collections.max(verdicts.stream().map(Verdict::result).toList());
    boolean wentWell = worst.compareTo(Report.Result.INCONCLUSIVE) < 0;
    results.merge(wentWell ? verdicts.get(0).result() : worst, 1, Integer::sum);
    countEach(
        engines, verdicts.stream().flatMap(each -> each.trial().runs().stream()).map(Run::engine));
    countEach(executed, verdicts.stream().flatMap(each -> each.trial().executed().stream()));
    guaranteeChecks += verdicts.stream().anyMatch(Verdict::checkedGuarantee) ? 1 : 0;
  }

  private static <T> void countEach(Map<T, Integer> counts, Stream<T> things) {
    things.distinct().forEach(thing -> counts.merge(thing, 1, Integer::sum));
  }

  /** Lists a given program if it was inconclusive. */
  void noteObstacle(String name, List<Verdict> verdicts) {
    verdicts.stream()
        .filter(verdict -> verdict.result() == Report.Result.INCONCLUSIVE)
        .findFirst()
        .ifPresent(verdict -> unfinished.add(name + ": " + verdict.obstacle()));
  }

  /** All but its findings. */
  void add(Report shard) {
    shard.results().forEach((result, count) -> results.merge(result, count, Integer::sum));
    shard.engines().forEach((engine, count) -> engines.merge(engine, count, Integer::sum));
    shard.executed().forEach((name, count) -> executed.merge(name, count, Integer::sum));
    guaranteeChecks += shard.guaranteeChecks();
    unfinished.addAll(shard.unfinished());
  }

  Report report(@Nullable Long seed, int count, Shard shard, Setup setup, List<Finding> findings) {
    return new Report(
        setup.equals(Setup.USUAL) ? Report.FIRST_VERSION : Report.LATEST_VERSION,
        seed,
        count,
        shard,
        setup,
        results,
        engines,
        guaranteeChecks,
        executed,
        unfinished.stream().sorted().toList(),
        findings);
  }
}
