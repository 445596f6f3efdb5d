package gtlc.lab.difftest;

import gtlc.driver.Driver;
import gtlc.lab.difftest.Examiner.Failure;
import gtlc.lab.engine.Care;
import gtlc.lab.engine.Engine;
import gtlc.lab.engine.Run;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.engine.Trial;
import gtlc.lab.generate.Generator;
import gtlc.lab.shard.Shard;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/** Puts many programs through the engines. It keeps counts and findings, and nothing else. */
public final class Campaign {
  /** A generated program that ends at all ends long before this many steps. */
  public static final long GENERATED_STEPS = 1_000_000;

  /** One fault tends to fail many programs, and shrinking them all would show nothing new. */
  private static final int MOST_SHRUNK = 10;

  private static final int MOST_LISTED = 100;

  /** The dearer checks are made on one generated program in this many. */
  private static final int SHARE = 5;

  private static final List<Engine> ALWAYS = List.of(Engine.TREE, Engine.O0, Engine.OPTIMIZED);

  /**
   * How to run a campaign.
   *
   * @param findings the directory for shrunk programs, which is made when there is one
   * @param failFast whether to stop at the first finding
   */
  public record Options(Shard shard, long steps, Path findings, boolean failFast) {}

  /** Is told of events as they happen. */
  public interface Listener {
    void tested();

    void found(Finding finding);
  }

  private final Examiner examiner;
  private final Options options;
  private final Listener listener;
  private final Tally tally = new Tally();

  public Campaign(Runner runner, Options options, Listener listener) {
    this.examiner = new Examiner(runner, options.steps(), Care.FULL);
    this.options = options;
    this.listener = listener;
  }

  /** Tests this shard's share of the programs 1 to count of a seed. */
  public Report generated(long seed, int count) {
    Driver.batch(() -> forShare(count, number -> generated(seed, count, number)));
    return tally.report(seed, count, options.shard());
  }

  /** Tests this shard's share of the given programs. */
  public Report given(List<Subject> programs) {
    forShare(programs.size(), number -> given(programs.get(number - 1), number));
    return tally.report(null, programs.size(), options.shard());
  }

  private void forShare(int count, IntConsumer test) {
    Shard shard = options.shard();

    for (int i = 0; i < shard.shareOf(count); i++) {
      test.accept(shard.index() + i * shard.count());
      listener.tested();
      if (options.failFast() && !tally.findings.isEmpty()) {
        break;
      }
    }
  }

  private void generated(long seed, int count, int number) {
    String stem = Generator.stem(seed, number);
    Subject subject = Subject.of(Generator.USUAL.program(seed, number));
    List<Engine> engines = new ArrayList<>(ALWAYS);
    if (number % SHARE == 0) {
      engines.add(Engine.REREAD);
    } else if (number % SHARE == 2) {
      engines.add(Engine.STEPPER);
    }
    Trial trial =
        number % SHARE == 3
            ? examiner.run(subject, engines)
            : examiner.runQuickly(subject, engines);
    String replay = "gtlc difftest --seed " + seed + " --count " + count + only(number, count);
    if (trial.rejection() != null) {
      String problem = "the generated program does not type-check";
      tally.count(trial, true);
      report(new Finding(number, stem, problem, trial.rejection().indent(4), null, replay));
      return;
    }
    Optional<Failure> failure = examiner.disagreement(subject, trial);
    if (failure.isEmpty() && trial.unfinished().isEmpty()) {
      List<Engine> compiled = number % SHARE == 1 ? List.of(Engine.OPTIMIZED) : List.of();
      failure =
          examiner.guarantee(
              subject, compiled, ((long) subject.texts().get(0).text().hashCode()) << 16);
      tally.guaranteeChecks++;
    }
    tally.count(trial, failure.isPresent());
    failure.ifPresent(found -> report(number, stem, found, replay));
  }

  private static String only(int number, int count) {
    return " --shard " + number + "/" + count;
  }

  private void given(Subject subject, int number) {
    Trial trial = examiner.run(subject, List.of(Engine.values()));
    Optional<Failure> failure = examiner.disagreement(subject, trial);
    tally.count(trial, failure.isPresent());
    Optional<Run> unfinished = trial.unfinished();
    if (failure.isPresent()) {
      String base = subject.name().replaceAll(".*[/\\\\]|\\.[^.]*$", "").replaceAll("\\W+", "-");
      String replay = "gtlc difftest " + Evidence.quote(subject.name());
      report(number, base + "-shrunk-" + number, failure.get(), replay);
    } else if (unfinished.isPresent()) {
      Run run = unfinished.get();
      String reason = run.message().strip().replace(subject.name() + ": ", "");
      tally.unfinished.add(subject.name() + ": " + reason + ", in " + run.engine().description());
    }
  }

  private void report(int number, String stem, Failure failure, String replay) {
    String name = failure.subject().name();
    report(
        tally.findings.size() < MOST_SHRUNK
            ? new Evidence(examiner, options.findings()).collect(number, stem, failure)
            : new Finding(number, name, failure.problem(), failure.outcomes(), null, replay));
  }

  private void report(Finding finding) {
    if (tally.findings.size() < MOST_LISTED) {
      tally.findings.add(finding);
      listener.found(finding);
    }
  }
}
