package gtlc.lab.results;

import com.google.gson.annotations.SerializedName;
import gtlc.lab.profile.HotCast;
import gtlc.lab.shard.Shard;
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
  /**
   * The program that was measured.
   *
   * @param note what sets it apart from other programs, as its source says
   * @param floats whether its source says that it computes with floats
   * @param heldOut whether its source says that the compiler is not tuned on it
   * @param configurations the size of its lattice, in decimal
   * @param sampled whether some of those are left out
   * @param fingerprint a hash of its source, input, twins and compiled code
   */
  public record Program(
      String name,
      String source,
      @Nullable String note,
      boolean floats,
      boolean heldOut,
      String configurations,
      boolean sampled,
      String fingerprint) {
    public Program {
      Objects.requireNonNull(name, "name");
      Objects.requireNonNull(source, "source");
      Objects.requireNonNull(configurations, "configurations");
      Objects.requireNonNull(fingerprint, "fingerprint");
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
    if (subjects.isEmpty() || !subjects.get(0).name().equals("typed")) {
      throw new IllegalArgumentException("the first subject must be the typed program");
    }
    for (Subject subject : subjects) {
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

  /** The program as written, optimised. Every overhead is a time over this one's. */
  public Subject baseline() {
    return subjects.get(0);
  }

  public Measurement with(Subject changed) {
    List<Subject> all =
        subjects.stream().map(old -> old.name().equals(changed.name()) ? changed : old).toList();
    return new Measurement(program, shard, machine, all, profiles, problem, complete);
  }

  public Measurement withProblem(@Nullable String cause) {
    return new Measurement(program, shard, machine, subjects, profiles, cause, false);
  }

  public Measurement completed(List<Profile> hottest) {
    return new Measurement(program, shard, machine, subjects, hottest, null, true);
  }
}
