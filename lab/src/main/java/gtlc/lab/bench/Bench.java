package gtlc.lab.bench;

import gtlc.lab.results.BenchFailure;
import gtlc.lab.results.Machine;
import gtlc.lab.results.Measurement;
import gtlc.lab.results.Origin;
import gtlc.lab.results.Results;
import gtlc.lab.results.ResultsFile;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Subject.Failure;
import gtlc.lab.shard.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Measures programs one after another, and saves the results after every run. */
public final class Bench {
  /** Follows a benchmark, and can stop it. */
  public interface Observer {
    /** Called before each run, with the number of planned runs that are left. False stops. */
    boolean proceed(String program, int remaining);

    /** Something that the user should know before the time is spent. */
    default void notice(String text) {}

    /** Called before each of a program's subjects is compiled. */
    default void compiling(String program, int done, int total) {}
  }

  /** A subject after a run and its retries, with the last of those. */
  private record Tried(Subject subject, Processes.Ended ended, @Nullable Failure failure) {}

  private final List<Plan> plans = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private final Settings settings;
  private final Tools tools;
  private final Path file;
  private Results results;

  /** Plans the work, and takes up what the file already holds of it. */
  public Bench(
      List<Workload> workloads,
      Settings settings,
      Origin origin,
      Shard shard,
      Tools tools,
      Path file)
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
    Results fresh = new Results(Results.FORMAT_VERSION, settings, List.of(origin), planned);
    results = Files.exists(file) ? resume(fresh) : fresh;
    if (settings.peers()) {
      notices.addAll(Twin.missing(workloads, tools));
      if (Grift.find(settings, tools) == null) {
        notices.add("there is no grift on the PATH: --grift gives its command");
      }
    }
  }

  private Results resume(Results fresh) throws IOException {
    Results saved = ResultsFile.read(file);
    String difference = saved.difference(fresh);
    if (difference.isEmpty() && !saved.shards().equals(fresh.shards())) {
      difference = "the shards differ";
    } else if (difference.isEmpty() && !saved.machines().equals(fresh.machines())) {
      difference = "the machine or the JVM differs";
    }
    if (difference.isEmpty()) {
      notices.add("resuming " + file + "; --fresh would start again");
      return new Results(
          Results.FORMAT_VERSION, saved.settings(), saved.origins(), saved.measurements());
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
    notices.forEach(observer::notice);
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
    observer.notice(Forecast.extent(measurement, settings));
    // Everything is compiled first, so that this JVM is idle while the others are timed.
    Map<String, List<String>> commands = new HashMap<>();
    for (Subject subject : measurement.subjects()) {
      observer.compiling(name, commands.size(), measurement.subjects().size());
      Built built = plan.build(subject, processes);
      commands.put(subject.name(), built.command());
      measurement =
          built.failure() == null ? measurement : measurement.with(subject.with(built.failure()));
    }
    Path input = Files.write(processes.file("input"), plan.workload().input());
    Runner runner =
        subject -> processes.run(Objects.requireNonNull(commands.get(subject.name())), input);

    Tried warmUp = attempt(measurement.baseline(), runner, (subject, ended) -> ended.failure());
    if (warmUp.failure() != null) {
      save(
          index,
          measurement.withProblem(explain(warmUp.failure(), warmUp.ended(), plan.workload())));
      return true;
    }
    Expected expected = new Expected(warmUp.ended().output(), settings.design().baselineStrategy());
    measurement = save(index, measurement.with(warmUp.subject()).withProblem(null));
    observer.notice(Forecast.time(measurement, settings, warmUp.ended().run().seconds()));

    Optional<Subject> next = Schedule.next(measurement, settings);
    while (next.isPresent()) {
      Tried tried = attempt(next.get(), runner, expected::judge);
      Failure failure = tried.failure();
      Subject subject =
          failure == null
              ? tried.subject().with(tried.ended().run())
              : tried.subject().with(failure);
      measurement = save(index, measurement.with(subject));
      next = Schedule.next(measurement, settings);
      if (next.isPresent() && !observer.proceed(name, remaining())) {
        return false;
      }
    }
    save(index, measurement.completed(Profiles.of(plan, measurement, settings)));
    return true;
  }

  private interface Runner {
    Processes.Ended run(Subject subject) throws IOException;
  }

  private interface Judge {
    @Nullable Failure judge(Subject subject, Processes.Ended ended);
  }

  /** A run may go wrong by chance, so it is tried again. The subject keeps a record of each try. */
  private Tried attempt(Subject first, Runner runner, Judge judge) throws IOException {
    Subject subject = first;
    for (int retries = 0; ; retries++) {
      Processes.Ended ended = runner.run(subject);
      Failure failure = judge.judge(subject, ended);
      if (failure == null || !failure.reason().isFault() || retries == settings.retries()) {
        return new Tried(subject, ended, failure);
      }
      subject = subject.retrying(failure);
    }
  }

  private String explain(Failure failure, Processes.Ended ended, Workload workload)
      throws IOException {
    String text = failure.reason().label() + " (" + failure.detail() + ")";
    if (ended.isBlame()) {
      return text
          + (settings.design().strategies().size() > 1
              ? ". With --baseline erased, the strategies that finish it are timed"
              : "");
    }
    return workload.inputFile() != null || workload.input().length > 0
        ? text
        : text
            + ". It had no input: see --input, or write "
            + Workload.stem(workload.file())
            + ".in";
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
