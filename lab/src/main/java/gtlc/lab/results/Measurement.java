package gtlc.lab.results;

import com.google.gson.annotations.SerializedName;
import gtlc.lab.profile.HotCast;
import gtlc.lab.shard.Shard;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one shard has measured of one program.
 *
 * @param problem why the program as written gave no answer to check the others against
 */
public record Measurement(
    Program program,
    @SerializedName("share") Shard shard,
    Machine machine,
    List<Subject> subjects,
    List<Profile> profiles,
    @Nullable String problem,
    boolean complete) {
  private static final int LONGEST_EXACT_COUNT = 9;

  /**
   * The program that was measured.
   *
   * @param source its text; for several files, each under a comment that names it
   * @param main the name of its main file, in newer results
   * @param note what sets it apart from other programs, as its source says
   * @param floats whether its source says that it computes with floats
   * @param heldOut whether its source says that the compiler is not tuned on it
   * @param configurations the size of its lattice, in decimal
   * @param sampled whether some of those are left out
   * @param fingerprint a hash of its source, input, twins and compiled code
   * @param input a hash of its input alone, in newer results
   * @param modules null unless the lattice is one of modules
   */
  public record Program(
      String name,
      String source,
      @Nullable String main,
      @Nullable String note,
      boolean floats,
      boolean heldOut,
      String configurations,
      boolean sampled,
      String fingerprint,
      @Nullable String input,
      @Nullable Modules modules) {
    public Program {
      Objects.requireNonNull(name, "name");
      Objects.requireNonNull(source, "source");
      if (!configurations.matches("[1-9][0-9]*")) {
        throw new IllegalArgumentException("the size of a lattice is a count");
      }
      Objects.requireNonNull(fingerprint, "fingerprint");
    }

    public boolean hasLattice() {
      return !configurations.equals("1");
    }

    /** The size of the lattice, for a reader. */
    public String latticeSize() {
      int digits = configurations.length();
      return digits <= LONGEST_EXACT_COUNT
          ? Figures.count(Long.parseLong(configurations))
          : "over 10^" + (digits - 1);
    }

    /** The modules that the subject's configuration makes untyped. */
    public List<String> untypedModules(Subject subject) {
      return modules == null || subject.kept() == null ? List.of() : modules.untypedIn(subject);
    }

    /** Whether samples of the two may be put together. */
    boolean isSameAs(Program other) {
      return source.equals(other.source) && fingerprint.equals(other.fingerprint);
    }
  }

  /**
   * The modules of a lattice, by the names of their files.
   *
   * @param names those that are typed as written, in the order of a configuration's digits
   */
  public record Modules(List<String> names, List<Boundary> boundaries) {
    public Modules {
      names = List.copyOf(names);
      boundaries = List.copyOf(boundaries);
    }

    public List<String> untypedIn(Subject subject) {
      return names.stream().filter(name -> !isTyped(name, subject)).toList();
    }

    boolean isTyped(String module, Subject subject) {
      int index = names.indexOf(module);
      return index >= 0 && Objects.requireNonNull(subject.kept()).charAt(index) == '1';
    }
  }

  /** An import. */
  public record Boundary(String importer, String imported) {
    public Boundary {
      Objects.requireNonNull(importer, "importer");
      Objects.requireNonNull(imported, "imported");
    }
  }

  /** The hottest casts of the named subject, over its whole run or else up to the budget. */
  public record Profile(String subject, boolean wholeRun, List<HotCast> casts) {
    public Profile {
      Objects.requireNonNull(subject, "subject");
      casts = List.copyOf(casts);
    }
  }

  public Measurement {
    Objects.requireNonNull(program, "program");
    if (!shard.exists()) {
      throw new IllegalArgumentException("there is no shard " + shard);
    }
    Objects.requireNonNull(machine, "machine");
    subjects = List.copyOf(subjects);
    profiles = List.copyOf(profiles);
    if (subjects.isEmpty()) {
      throw new IllegalArgumentException("there is no baseline");
    }
    Modules modules = program.modules();
    for (Subject subject : subjects) {
      if (modules != null
          && subject.kind().configuration() != null
          && !String.valueOf(subject.kept()).matches("[01]{" + modules.names().size() + "}")) {
        throw new IllegalArgumentException("a configuration needs a digit for each module");
      }
      int done = 0;
      for (Subject.Range range : subject.lost()) {
        if (range.start() < done
            || range.end() < range.start()
            || range.end() > program.source().length()) {
          throw new IllegalArgumentException("a lost type is not in the source");
        }
        done = range.end();
      }
    }
  }

  /** Every overhead is a time over this one's. */
  public Subject baseline() {
    return subjects.get(0);
  }

  public Measurement with(Subject changed) {
    List<Subject> all =
        subjects.stream().map(old -> old.name().equals(changed.name()) ? changed : old).toList();
    return new Measurement(program, shard, machine, all, profiles, problem, complete);
  }

  /** With another of its subjects as the baseline. */
  Measurement over(Design design) {
    List<Subject> all =
        subjects.stream()
            .sorted(Comparator.comparing(subject -> !design.isBaseline(subject)))
            .toList();
    if (!design.isBaseline(all.get(0))) {
      throw new BenchFailure(
          ("cannot use --baseline "
                  + design.baseline()
                  + ": it was not timed for "
                  + program.name())
              + (shard.count() > 1 ? " in shard " + shard : ""));
    }
    return new Measurement(program, shard, machine, all, profiles, problem, complete);
  }

  public Measurement withProblem(@Nullable String cause) {
    return new Measurement(program, shard, machine, subjects, profiles, cause, false);
  }

  public Measurement completed(List<Profile> hottest) {
    return new Measurement(program, shard, machine, subjects, hottest, null, true);
  }
}
