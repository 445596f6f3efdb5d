package gtlc.lab.bench;

import gtlc.backend.load.CastProfile;
import gtlc.lab.profile.HotCast;
import gtlc.lab.results.BenchFailure;
import gtlc.lab.results.Machine;
import gtlc.lab.results.Measurement;
import gtlc.lab.results.Overheads;
import gtlc.lab.results.Results;
import gtlc.lab.results.ResultsFile;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Summary;
import gtlc.lab.results.Timing;
import gtlc.lab.shard.Shard;
import gtlc.runtime.outcome.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Measures programs one after another, and saves the results after every run. */
public final class Bench {
  private static final int HOTTEST_CASTS = 10;

  /** Follows a benchmark, and can stop it. */
  public interface Observer {
    /** Called before each run, with the number of planned runs that are left. False stops. */
    boolean proceed(String program, int remaining);

    /** Called first, if there are saved results to take up. */
    default void resuming(Path file) {}
  }

  private final List<Plan> plans = new ArrayList<>();
  private final Settings settings;
  private final Tools tools;
  private final Path file;
  private Results results;

  /** Plans the work, and takes up what the file already holds of it. */
  public Bench(List<Workload> workloads, Settings settings, Shard shard, Tools tools, Path file)
      throws IOException {
    this.settings = settings;
    this.tools = tools;
    this.file = file;
    Machine machine = Machine.current();
    List<Measurement> planned = new ArrayList<>();
    for (Workload workload : workloads) {
      Plan plan = new Plan(workload, settings, tools);
      plans.add(plan);
      planned.add(plan.start(shard, machine));
    }
    Results fresh = new Results(Results.FORMAT_VERSION, settings, planned);
    results = Files.exists(file) ? resume(fresh, file) : fresh;
  }

  private static Results resume(Results fresh, Path file) throws IOException {
    Results saved = ResultsFile.read(file);
    String difference = saved.difference(fresh);
    if (difference.isEmpty() && !saved.shards().equals(fresh.shards())) {
      difference = "the shards differ";
    } else if (difference.isEmpty() && !saved.machines().equals(fresh.machines())) {
      difference = "the machine or the JVM differs";
    }
    if (difference.isEmpty()) {
      return new Results(Results.FORMAT_VERSION, saved.settings(), saved.measurements());
    }
    if (saved.measurements().stream()
        .flatMap(each -> each.subjects().stream())
        .allMatch(subject -> subject.runs().isEmpty())) {
      // No sample is lost, so putting a program or its input right needs no option.
      return fresh;
    }
    throw new BenchFailure(
        ("cannot resume " + file + ": " + difference)
            + ". Give --fresh to start again, or another --out");
  }

  /** Runs until all is measured or the observer says to stop. */
  public Results run(Observer observer) throws IOException {
    try (Processes processes =
        new Processes(tools, settings.timeoutSeconds(), settings.jvmOptions())) {
      for (int i = 0; i < results.measurements().size(); i++) {
        if (!results.measurements().get(i).complete() && !measure(i, processes, observer)) {
          break;
        }
      }
    }
    ResultsFile.write(file, results);
    return results;
  }

  private boolean measure(int index, Processes processes, Observer observer) throws IOException {
    Measurement measurement = results.measurements().get(index);
    String name = measurement.program().name();
    Plan plan =
        plans.stream().filter(each -> each.workload().name().equals(name)).findAny().orElseThrow();
    if (!observer.proceed(name, remaining())) {
      return false;
    }
    // Everything is compiled first, so that this JVM is idle while the others are timed.
    Map<String, List<String>> commands = new HashMap<>();
    for (Subject subject : measurement.subjects()) {
      Peer.Built built = plan.build(subject, processes);
      commands.put(subject.name(), built.command());
      measurement =
          built.failure() == null ? measurement : measurement.with(subject.with(built.failure()));
    }
    Path input = plan.workload().input();
    Processes.Ended warmUp =
        processes.run(Objects.requireNonNull(commands.get(measurement.baseline().name())), input);
    if (warmUp.failure() != null) {
      save(index, measurement.withProblem(explain(warmUp.failure(), plan.workload())));
      return true;
    }
    Expected expected = new Expected(warmUp.output());
    measurement = save(index, measurement.withProblem(null));
    Optional<Subject> next = Schedule.next(measurement, settings);
    while (next.isPresent()) {
      Subject subject = next.get();
      Processes.Ended ended =
          processes.run(Objects.requireNonNull(commands.get(subject.name())), input);
      measurement = save(index, measurement.with(record(subject, ended, expected)));
      next = Schedule.next(measurement, settings);
      if (next.isPresent() && !observer.proceed(name, remaining())) {
        return false;
      }
    }
    save(index, measurement.completed(profiles(plan, measurement)));
    return true;
  }

  private static Subject record(Subject subject, Processes.Ended ended, Expected expected) {
    Subject.Failure failure =
        ended.failure() != null ? ended.failure() : expected.check(subject.kind(), ended.output());
    return failure == null ? subject.with(ended.run()) : subject.with(failure);
  }

  private static String explain(Subject.Failure failure, Workload workload) {
    String text = failure.reason().label() + " (" + failure.detail() + ")";
    return workload.input() != null
        ? text
        : text
            + ". It had no input: see --input, or write "
            + Workload.stem(workload.file())
            + ".in";
  }

  /** The hottest casts of the slowest configuration at each level. */
  private List<Measurement.Profile> profiles(Plan plan, Measurement measurement)
      throws IOException {
    List<Measurement.Profile> profiles = new ArrayList<>();
    for (boolean optimized : List.of(true, false)) {
      Overheads overheads = new Summary(List.of(measurement)).overheads(optimized);
      Optional<Timing> slowest =
          overheads.slowestFirst().stream()
              .findFirst()
              .or(() -> overheads.timings().stream().filter(Timing::isMeasured).findFirst());
      if (settings.castBudget() > 0 && slowest.isPresent()) {
        profiles.add(profile(plan, slowest.get().subject()));
      }
    }
    return profiles;
  }

  private Measurement.Profile profile(Plan plan, Subject subject) throws IOException {
    Path input = plan.workload().input();
    try (InputStream in =
        input == null ? InputStream.nullInputStream() : Files.newInputStream(input)) {
      CastProfile profile =
          plan.code(subject).profile(in, OutputStream.nullOutputStream(), settings.castBudget());
      return new Measurement.Profile(
          subject.name(),
          profile.outcome() instanceof Outcome.Finished,
          HotCast.hottestFirst(profile).stream().limit(HOTTEST_CASTS).toList());
    }
  }

  private int remaining() {
    return results.measurements().stream()
        .mapToInt(measurement -> Schedule.remaining(measurement, settings))
        .sum();
  }

  private Measurement save(int index, Measurement measurement) throws IOException {
    results = results.with(index, measurement);
    ResultsFile.write(file, results);
    return measurement;
  }
}
