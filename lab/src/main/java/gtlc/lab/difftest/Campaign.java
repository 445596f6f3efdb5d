package gtlc.lab.difftest;

import gtlc.castinsert.term.Strategy;
import gtlc.lab.corpus.Supply;
import gtlc.lab.engine.Subject;
import gtlc.lab.foreign.CommandText;
import gtlc.lab.generate.Generator;
import gtlc.lab.sexp.ProgramFiles;
import gtlc.lab.shard.Shard;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Puts many programs to a test. It keeps counts and findings, and nothing else. */
public final class Campaign {
  /** One fault tends to fail many programs, and shrinking them all would show nothing new. */
  private static final int MOST_SHRUNK = 10;

  /**
   * How to run a campaign.
   *
   * @param strategies each program is tested under each of these. With none, under its own
   * @param generator its features also bound the shrinking
   * @param against what the report says of the tester, if that is another implementation
   * @param jobs how many programs to test at once
   * @param findings the directory for shrunk programs, which is made when there is one
   * @param shrinkTime for each finding
   * @param failFast whether to stop at the first finding
   */
  public record Options(
      List<Strategy> strategies,
      Generator generator,
      Setup.@Nullable Against against,
      Shard shard,
      int jobs,
      Path findings,
      Duration shrinkTime,
      boolean failFast) {
    Setup setup() {
      return Setup.of(strategies, generator, against);
    }
  }

  /** Is told of events as they happen. */
  public interface Listener {
    void tested();

    void found(Finding finding);
  }

  /** One program's verdicts, under each strategy up to the first that fails. */
  private record Tested(int number, Subject program, List<Verdict> verdicts) {}

  private final Tester tester;
  private final Options options;
  private final Listener listener;
  private final Tally tally = new Tally();
  private final Findings findings = new Findings();
  private int shrunk;

  public Campaign(Tester tester, Options options, Listener listener) {
    this.tester = tester;
    this.options = options;
    this.listener = listener;
  }

  /** Tests this shard's share of the programs 1 to count of a seed. */
  public Report generated(long seed, int count) {
    Supply supply = new Supply(options.generator(), seed);
    forShare(
        count,
        number ->
            test(number, supply.program(number), program -> tester.generated(program, number)),
        tested -> {
          String replay =
              "gtlc difftest --seed "
                  + seed
                  + " --count "
                  + count
                  + " --shard "
                  + tested.number()
                  + "/"
                  + count;
          record(
              tested,
              Generator.stem(seed, tested.number()),
              replay + options.setup().generatorFlags());
        });
    return tally.report(seed, count, options.shard(), options.setup(), findings.listed());
  }

  /** Tests this shard's share of the given programs. */
  public Report given(List<Subject> programs) {
    forShare(
        programs.size(),
        number -> test(number, programs.get(number - 1), tester::given),
        tested -> {
          String name = tested.program().name();
          tally.noteObstacle(name, tested.verdicts());
          record(
              tested,
              ProgramFiles.plainStem(name) + "-shrunk-" + tested.number(),
              "gtlc difftest " + CommandText.quote(name));
        });
    return tally.report(null, programs.size(), options.shard(), options.setup(), findings.listed());
  }

  private void forShare(int count, IntFunction<Tested> test, Consumer<Tested> record) {
    Shard shard = options.shard();
    InOrder.run(
        shard.shareOf(count),
        options.jobs(),
        i -> test.apply(shard.index() + i * shard.count()),
        tested -> {
          record.accept(tested);
          listener.tested();
          return !options.failFast() || findings.listed().isEmpty();
        });
  }

  private Tested test(int number, Subject program, Function<Subject, Verdict> test) {
    List<Verdict> verdicts = new ArrayList<>();
    for (Subject each : program.underEach(options.strategies())) {
      if (verdicts.stream().allMatch(verdict -> verdict.failure() == null)) {
        verdicts.add(test.apply(each));
      }
    }
    return new Tested(number, program, verdicts);
  }

  private void record(Tested tested, String stem, String replay) {
    tally.count(tested.verdicts());
    Failure failure = tested.verdicts().get(tested.verdicts().size() - 1).failure();
    Finding finding = failure == null ? null : investigate(tested.number(), stem, failure, replay);
    if (finding != null && findings.add(finding)) {
      listener.found(finding);
    }
  }

  /** Null if the failure is counted with an earlier one. */
  private @Nullable Finding investigate(int number, String stem, Failure failure, String replay) {
    Group whole = groupOf(failure);
    if (whole != null
        && findings.join(whole, shrunk < MOST_SHRUNK ? Group::explains : Group::showsAlike)) {
      return null;
    } else if (failure.retry() == null || findings.listed().size() >= MOST_SHRUNK) {
      Subject subject = failure.subject();
      return new Finding(
          number,
          subject.name(),
          failure.problem(),
          failure.outcomes(),
          null,
          replay + options.setup().flags(subject),
          whole == null ? null : new Group(whole.symptom(), List.of(), 1));
    }
    shrunk++;
    Evidence evidence = new Evidence(options);
    Failure small = evidence.shrink(failure);
    Group group = groupOf(small);
    if (failure.symptom() == null || group == null) {
      return evidence.save(number, stem, failure, small, null);
    }
    // Shrinking may have changed the symptom, and either is a sign of this fault.
    return findings.joinShrunk(group, group.sign(failure.symptom()))
        ? null
        : evidence.save(number, stem, failure, small, group);
  }

  private static @Nullable Group groupOf(Failure failure) {
    return failure.symptom() == null ? null : Group.of(failure.symptom(), failure.subject());
  }
}
