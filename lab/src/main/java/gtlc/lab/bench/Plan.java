package gtlc.lab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.backend.ir.Level;
import gtlc.castinsert.term.Strategy;
import gtlc.driver.CodeGeneration;
import gtlc.driver.Driver;
import gtlc.driver.Executable;
import gtlc.driver.TypedTree;
import gtlc.frontend.source.Source;
import gtlc.lab.lattice.Answers;
import gtlc.lab.results.Design;
import gtlc.lab.results.Machine;
import gtlc.lab.results.Measurement;
import gtlc.lab.results.Series;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.shard.Shard;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The subjects of one program, and the code of each. It depends on no clock and no machine. */
final class Plan {
  private static final Pattern NOTE = Pattern.compile("(?m)^;+ *bench-note: *(\\S.*)$");
  private static final Pattern FLOATS = Pattern.compile("(?m)^;+ *bench-floats *$");
  private static final Pattern HELD_OUT = Pattern.compile("(?m)^;+ *bench-held-out *$");

  /** As work for shards, all that is not mixed is one item, and the mixed ones follow it. */
  private static final int UNMIXED = 1;

  private final Workload workload;
  private final Settings settings;
  private final Design design;
  private final Sample sample;
  private final List<Twin> twins;
  private final @Nullable Grift grift;
  private final boolean hasExecutable;

  Plan(Workload workload, Settings settings, Tools tools) {
    this.workload = workload;
    this.settings = settings;
    design = settings.design();
    sample = new Sample(workload.program(), settings);
    twins = settings.peers() ? Twin.of(workload.file(), tools) : List.of();
    grift = Grift.find(settings, tools);
    hasExecutable = settings.peers() && Files.isExecutable(Path.of(Executable.SHELL));
  }

  Workload workload() {
    return workload;
  }

  /** Every shard has the baseline, the first has all that is not mixed, and the rest is dealt. */
  Measurement start(Shard shard, Machine machine) throws IOException {
    List<Subject> subjects = new ArrayList<>();
    subjects.add(sample.subject(design.baselineKind(), 0, design.baselineStrategy(), true));
    if (shard.includes(UNMIXED)) {
      subjects.add(Subject.of(Kind.STARTUP));
      twins.forEach(twin -> subjects.add(Subject.of(twin.kind())));
      if (hasExecutable) {
        subjects.add(sample.subject(Kind.EXECUTABLE, 0, design.mainStrategy(), true));
      }
    }
    for (Series series : Series.of(design)) {
      if (series.strategy() != null || grift != null) {
        subjects.addAll(lattice(series, shard));
      }
    }
    Measurement.Program program = describe();
    List<Subject> wanted =
        subjects.stream()
            .distinct()
            .filter(subject -> settings.plannedRuns(program, subject) > 0)
            .toList();
    return new Measurement(program, shard, machine, wanted, List.of(), null, false);
  }

  private List<Subject> lattice(Series series, Shard shard) {
    Strategy strategy = series.strategy();
    boolean optimized = series.optimized();
    List<Subject> subjects = new ArrayList<>();
    if (shard.includes(UNMIXED)) {
      subjects.add(
          sample.subject(strategy == null ? Kind.GRIFT : Kind.TYPED, 0, strategy, optimized));
      if (sample.hasUntyped() && !settings.onlyPeers()) {
        subjects.add(
            sample.subject(
                strategy == null ? Kind.GRIFT_UNTYPED : Kind.UNTYPED, 0, strategy, optimized));
      }
    }
    int all = sample.mixed().size();
    int count = optimized ? all : Math.min(settings.samplesO0(), all);
    for (int i = 0; i < count; i++) {
      // The sample is in order of precision, so equal steps through it cover every level.
      int number = 1 + (int) ((i + 0.5) * all / count);
      if (shard.includes(UNMIXED + 1 + i)) {
        subjects.add(
            sample.subject(
                strategy == null ? Kind.GRIFT_MIXED : Kind.MIXED, number, strategy, optimized));
      }
    }
    return subjects;
  }

  /** A configuration or the empty program, with results that print alike whatever their types. */
  CodeGeneration code(Subject subject) {
    TypedTree tree =
        subject.kind() == Kind.STARTUP
            ? Driver.typeCheck(Source.of(sample.mainName(), "")).orElseThrow()
            : sample.tree(subject);
    return Answers.comparable(tree, Objects.requireNonNullElse(subject.strategy(), Strategy.MERGED))
        .at(subject.optimized() ? Level.OPTIMIZED : Level.O0);
  }

  Built build(Subject subject, Processes processes) throws IOException {
    for (Twin twin : twins) {
      if (twin.kind() == subject.kind()) {
        return twin.build(processes);
      }
    }
    String stem = subject.name().replace(' ', '-');
    if (subject.kind().isGrift()) {
      return grift == null
          ? Built.not(Subject.Reason.SKIPPED, "there is no grift on the PATH any more")
          : grift.build(sample.tree(subject), stem, processes);
    } else if (subject.kind() == Kind.EXECUTABLE) {
      Path executable = Files.write(processes.file(stem), Executable.of(jar(subject)));
      Files.setPosixFilePermissions(executable, PosixFilePermissions.fromString("rwx------"));
      return new Built(List.of(executable.toString()), null);
    }
    String jar = Files.write(processes.file(stem + ".jar"), jar(subject)).toString();
    return new Built(processes.jarCommand(jar), null);
  }

  private byte[] jar(Subject subject) {
    return code(subject).classes().jar();
  }

  private Measurement.Program describe() throws IOException {
    String main = workload.program().source().text();
    Matcher note = NOTE.matcher(main);
    BigInteger size = sample.latticeSize();
    return new Measurement.Program(
        workload.name(),
        sample.listing(),
        sample.mainName(),
        note.find() ? note.group(1).strip() : null,
        FLOATS.matcher(main).find(),
        HELD_OUT.matcher(main).find(),
        size.toString(),
        size.compareTo(BigInteger.valueOf(sample.mixed().size() + 2L)) > 0,
        fingerprint(),
        hash(List.of(workload.input())),
        sample.modules());
  }

  private String fingerprint() throws IOException {
    List<byte[]> parts =
        new ArrayList<>(List.of(sample.mixed().toString().getBytes(UTF_8), workload.input()));
    for (Twin twin : twins) {
      parts.add(Files.readAllBytes(twin.source()));
    }
    for (Strategy strategy : design.strategies()) {
      parts.add(jar(sample.subject(Kind.TYPED, 0, strategy, true)));
      byte[] untyped = jar(sample.subject(Kind.UNTYPED, 0, strategy, true));
      parts.add(hasExecutable ? Executable.of(untyped) : untyped);
      parts.add(jar(sample.subject(Kind.UNTYPED, 0, strategy, false)));
    }
    return hash(parts);
  }

  private static String hash(List<byte[]> parts) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      parts.forEach(digest::update);
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException required) {
      throw new IllegalStateException(required);
    }
  }
}
