package gtlc.lab.results;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is timed, and its samples so far.
 *
 * @param number a mixed configuration's place in the sample, from 1; otherwise 0
 * @param lost the stretches of the source that became Dyn
 * @param failure why it is not run again; the runs of a subject that failed enter no figure
 */
public record Subject(
    Kind kind,
    int number,
    boolean optimized,
    double shareKept,
    List<Range> lost,
    List<Run> runs,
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
    GRIFT("Grift");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    public boolean isConfiguration() {
      return this == TYPED || this == UNTYPED || this == MIXED;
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
    TIMED_OUT("timed out");

    private final String label;

    Reason(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public Subject {
    Objects.requireNonNull(kind, "kind");
    lost = List.copyOf(lost);
    runs = List.copyOf(runs);
  }

  /** A subject that is not a configuration. */
  public static Subject of(Kind kind) {
    return new Subject(kind, 0, true, 1, List.of(), List.of(), null);
  }

  /** Unique among the subjects of a measurement. */
  public String name() {
    return kind.label() + (kind == Kind.MIXED ? " " + number : "") + (optimized ? "" : " -O0");
  }

  public boolean isMeasured() {
    return failure == null && !runs.isEmpty();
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
    List<Run> more = Stream.concat(runs.stream(), Stream.of(run)).toList();
    return new Subject(kind, number, optimized, shareKept, lost, more, failure);
  }

  public Subject with(Failure cause) {
    return new Subject(kind, number, optimized, shareKept, lost, runs, cause);
  }
}
