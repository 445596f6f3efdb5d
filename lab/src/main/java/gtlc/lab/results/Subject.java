package gtlc.lab.results;

import gtlc.castinsert.term.Strategy;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is timed, and its samples so far.
 *
 * @param number a mixed configuration's place in the sample, from 1; otherwise 0
 * @param strategy what gtlc compiled it under; null unless the kind {@link Kind#isOurs}
 * @param kept a digit for each part of the lattice, 1 if it is kept; null if there is no
 *     configuration, and in older files
 * @param lost the stretches of the source that became Dyn
 * @param retried the runs that went wrong and were tried again
 * @param failure why it is not run again; the runs of a subject that failed enter no figure
 */
public record Subject(
    Kind kind,
    int number,
    @Nullable Strategy strategy,
    boolean optimized,
    double shareKept,
    @Nullable String kept,
    List<Range> lost,
    List<Run> runs,
    List<Failure> retried,
    @Nullable Failure failure) {

  /**
   * The configurations of the program, its untyped executable, the empty program, and the peers.
   */
  public enum Kind {
    TYPED("typed"),
    UNTYPED("untyped"),
    MIXED("mixed"),
    EXECUTABLE("untyped executable"),
    STARTUP("start-up"),
    JAVA("Java"),
    CHEZ("Chez Scheme"),
    GRIFT("Grift"),
    GRIFT_UNTYPED("Grift untyped"),
    GRIFT_MIXED("Grift mixed");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    /** Which of the program's configurations it runs: typed, untyped, mixed or none. */
    public @Nullable Kind configuration() {
      return switch (this) {
        case TYPED, GRIFT -> TYPED;
        case UNTYPED, GRIFT_UNTYPED, EXECUTABLE -> UNTYPED;
        case MIXED, GRIFT_MIXED -> MIXED;
        case STARTUP, JAVA, CHEZ -> null;
      };
    }

    public boolean isGrift() {
      return this == GRIFT || this == GRIFT_UNTYPED || this == GRIFT_MIXED;
    }

    /** Whether it is the program as gtlc compiles it. */
    public boolean isOurs() {
      return configuration() != null && !isGrift();
    }

    boolean inLattice() {
      return configuration() != null && this != EXECUTABLE;
    }
  }

  /** Offsets into the source's text, in UTF-16 units. The end is exclusive. */
  public record Range(int start, int end) {}

  /** One whole process. Its peak resident memory is 0 if that could not be measured. */
  public record Run(double seconds, long peakKib) {
    public Run {
      if (!(seconds > 0) || peakKib < 0) {
        throw new IllegalArgumentException("a run's time and memory must be positive");
      }
    }
  }

  /** What went wrong, with the details in words. */
  public record Failure(Reason reason, String detail) {
    public Failure {
      Objects.requireNonNull(reason, "reason");
      Objects.requireNonNull(detail, "detail");
    }
  }

  /** The ways in which a subject gives no figure. */
  public enum Reason {
    DIFFERS("differs"),
    FAILED("failed"),
    TIMED_OUT("timed out"),
    /** Its strategy prescribes another outcome than the baseline's. */
    BY_DESIGN("ends otherwise by design"),
    /** The peer's language cannot say it. */
    SKIPPED("was skipped");

    private final String label;

    Reason(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    public boolean isFault() {
      return this != BY_DESIGN && this != SKIPPED;
    }
  }

  public Subject {
    Objects.requireNonNull(kind, "kind");
    strategy = kind.isOurs() ? Objects.requireNonNullElse(strategy, Strategy.MERGED) : null;
    lost = List.copyOf(lost);
    runs = List.copyOf(runs);
    retried = List.copyOf(Objects.requireNonNullElse(retried, List.of()));
  }

  /** A subject that is not a configuration. */
  public static Subject of(Kind kind) {
    return new Subject(kind, 0, null, true, 1, null, List.of(), List.of(), List.of(), null);
  }

  /** Unique among the subjects of a measurement. */
  public String name() {
    return kind.label() + (number > 0 ? " " + number : "") + variant();
  }

  /** The name that it shares with the other mixed configurations of its series. */
  public String groupName() {
    return kind.label() + variant();
  }

  private String variant() {
    return (strategy == null || strategy == Strategy.MERGED ? "" : " " + strategy)
        + (optimized ? "" : " -O0");
  }

  /** What an export calls the configuration that it runs, or nothing. */
  public String configurationName() {
    Kind configuration = kind.configuration();
    return configuration == null ? "" : configuration.label() + (number > 0 ? "-" + number : "");
  }

  public boolean isMeasured() {
    return failure == null && !runs.isEmpty();
  }

  /** Whether it was tried, and gives no figure. */
  boolean hasEndedBadly() {
    return failure != null && failure.reason() != Reason.SKIPPED;
  }

  /** A crash that does not recur may be the machine's doing. A wrong answer never is. */
  boolean isFaulty() {
    return (failure != null && failure.reason().isFault())
        || retried.stream().anyMatch(each -> each.reason() == Reason.DIFFERS);
  }

  /** The median time. */
  public double seconds() {
    return Statistics.median(times());
  }

  double[] times() {
    return runs.stream().mapToDouble(Run::seconds).toArray();
  }

  /** The median peak of resident memory, or NaN if that was not measured. */
  public double peakKib() {
    return Statistics.median(
        runs.stream().mapToDouble(Run::peakKib).filter(peak -> peak > 0).toArray());
  }

  public Subject with(Run run) {
    return with(Stream.concat(runs.stream(), Stream.of(run)).toList(), retried, failure);
  }

  public Subject with(Failure cause) {
    return with(runs, retried, cause);
  }

  private Subject with(List<Run> newRuns, List<Failure> newRetried, @Nullable Failure newFailure) {
    return new Subject(
        kind, number, strategy, optimized, shareKept, kept, lost, newRuns, newRetried, newFailure);
  }

  public Subject retrying(Failure cause) {
    return with(runs, Stream.concat(retried.stream(), Stream.of(cause)).toList(), failure);
  }
}
