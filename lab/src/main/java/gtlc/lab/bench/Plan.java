package gtlc.lab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.backend.ir.Level;
import gtlc.driver.CodeGeneration;
import gtlc.driver.Driver;
import gtlc.driver.Executable;
import gtlc.driver.TypedTree;
import gtlc.frontend.source.Source;
import gtlc.lab.lattice.Answers;
import gtlc.lab.lattice.Configuration;
import gtlc.lab.lattice.Lattice;
import gtlc.lab.results.Machine;
import gtlc.lab.results.Measurement;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The subjects of one program, and the code of each. It depends on no clock and no machine. */
final class Plan {
  private static final Pattern NOTE = Pattern.compile("(?m)^;+ *bench-note: *(\\S.*)$");
  private static final Pattern FLOATS = Pattern.compile("(?m)^;+ *bench-floats *$");
  private static final Pattern HELD_OUT = Pattern.compile("(?m)^;+ *bench-held-out *$");

  /** As work for shards, all that is not mixed is one item, and the mixed ones follow it. */
  private static final int UNMIXED = 1;

  private final Workload workload;
  private final Settings settings;
  private final Lattice lattice;
  private final List<Configuration> mixed;
  private final List<Peer> peers;
  private final boolean hasExecutable;

  Plan(Workload workload, Settings settings, Tools tools) {
    this.workload = workload;
    this.settings = settings;
    lattice = Lattice.of(workload.program());
    mixed = lattice.sample(settings.samples(), settings.seed());
    peers = settings.peers() ? Peer.of(workload.file(), tools) : List.of();
    hasExecutable = settings.peers() && Files.isExecutable(Path.of(Executable.SHELL));
  }

  Workload workload() {
    return workload;
  }

  /** Every shard has the baseline, the first has all that is not mixed, and the rest is dealt. */
  Measurement start(Shard shard, Machine machine) throws IOException {
    List<Subject> subjects = new ArrayList<>(List.of(subject(Kind.TYPED, 0, true)));
    if (shard.includes(UNMIXED)) {
      subjects.add(Subject.of(Kind.STARTUP));
      peers.forEach(peer -> subjects.add(Subject.of(peer.kind())));
      if (hasExecutable) {
        subjects.add(subject(Kind.EXECUTABLE, 0, true));
      }
    }
    if (!settings.onlyPeers()) {
      addLooser(subjects, shard, true, mixed.size());
    }
    if (settings.runsO0() > 0) {
      if (shard.includes(UNMIXED)) {
        subjects.add(subject(Kind.TYPED, 0, false));
      }
      addLooser(subjects, shard, false, Math.min(settings.samplesO0(), mixed.size()));
    }
    Measurement.Program program = describe();
    subjects.removeIf(subject -> settings.plannedRuns(program, subject) == 0);
    return new Measurement(program, shard, machine, subjects, List.of(), null, false);
  }

  private void addLooser(List<Subject> subjects, Shard shard, boolean optimized, int count) {
    if (shard.includes(UNMIXED) && !lattice.parts().isEmpty()) {
      subjects.add(subject(Kind.UNTYPED, 0, optimized));
    }
    for (int i = 0; i < count; i++) {
      // The sample is in order of precision, so equal steps through it cover every level.
      if (shard.includes(UNMIXED + 1 + i)) {
        subjects.add(subject(Kind.MIXED, 1 + (int) ((i + 0.5) * mixed.size() / count), optimized));
      }
    }
  }

  private Subject subject(Kind kind, int number, boolean optimized) {
    Configuration configuration = configuration(kind, number);
    List<Subject.Range> lost =
        configuration.lost().stream()
            .map(span -> new Subject.Range(span.startOffset(), span.endOffset()))
            .toList();
    return new Subject(kind, number, optimized, configuration.shareKept(), lost, List.of(), null);
  }

  private Configuration configuration(Kind kind, int number) {
    return switch (kind) {
      case UNTYPED, EXECUTABLE -> lattice.untyped();
      case MIXED -> mixed.get(number - 1);
      default -> lattice.original();
    };
  }

  /** A configuration or the empty program, with results that print alike whatever their types. */
  CodeGeneration code(Subject subject) {
    // The file's own name, so that the code is the same from any directory.
    String name = String.valueOf(workload.file().getFileName());
    String text =
        subject.kind() == Kind.STARTUP
            ? ""
            : configuration(subject.kind(), subject.number()).files().main().text();
    TypedTree tree = Driver.typeCheck(Source.of(name, text)).orElseThrow();
    return Answers.comparable(tree).at(subject.optimized() ? Level.OPTIMIZED : Level.O0);
  }

  Peer.Built build(Subject subject, Processes processes) throws IOException {
    for (Peer peer : peers) {
      if (peer.kind() == subject.kind()) {
        return peer.build(processes);
      }
    }
    if (subject.kind() == Kind.EXECUTABLE) {
      Path executable = Files.write(processes.file("untyped"), Executable.of(jar(subject)));
      Files.setPosixFilePermissions(executable, PosixFilePermissions.fromString("rwx------"));
      return new Peer.Built(List.of(executable.toString()), null);
    }
    String jar = Files.write(processes.file(subject.name() + ".jar"), jar(subject)).toString();
    return new Peer.Built(processes.jarCommand(jar), null);
  }

  private byte[] jar(Subject subject) {
    return code(subject).classes().jar();
  }

  private Measurement.Program describe() throws IOException {
    String source = workload.program().source().text();
    Matcher note = NOTE.matcher(source);
    BigInteger size = lattice.size();
    return new Measurement.Program(
        workload.name(),
        source,
        note.find() ? note.group(1).strip() : null,
        FLOATS.matcher(source).find(),
        HELD_OUT.matcher(source).find(),
        size.toString(),
        size.compareTo(BigInteger.valueOf(mixed.size() + 2L)) > 0,
        fingerprint());
  }

  private String fingerprint() throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException required) {
      throw new IllegalStateException(required);
    }
    digest.update(mixed.toString().getBytes(UTF_8));
    if (workload.input() != null) {
      digest.update(Files.readAllBytes(workload.input()));
    }
    for (Peer peer : peers) {
      digest.update(Files.readAllBytes(peer.source()));
    }
    digest.update(jar(subject(Kind.TYPED, 0, true)));
    byte[] untyped = jar(subject(Kind.UNTYPED, 0, true));
    digest.update(hasExecutable ? Executable.of(untyped) : untyped);
    digest.update(jar(subject(Kind.UNTYPED, 0, false)));
    return HexFormat.of().formatHex(digest.digest());
  }
}
