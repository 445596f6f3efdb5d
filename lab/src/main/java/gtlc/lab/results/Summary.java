package gtlc.lab.results;

import gtlc.lab.results.Subject.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The figures of one program, over all of its shards. A figure that is missing is NaN. */
public record Summary(List<Measurement> shards) {
  private static final double LARGEST_STARTUP_SHARE = 0.25;
  private static final double LARGEST_SPREAD = 0.05;

  public Measurement.Program program() {
    return shards.get(0).program();
  }

  /** Every subject once. Each shard times a baseline of its own, and the first stands for all. */
  public List<Timing> timings() {
    List<Timing> timings = new ArrayList<>();
    for (Measurement shard : shards) {
      int first = timings.isEmpty() ? 0 : 1;
      for (Subject subject : shard.subjects().subList(first, shard.subjects().size())) {
        timings.add(new Timing(subject, shard.baseline()));
      }
    }
    return timings;
  }

  public Overheads overheads(boolean optimized) {
    List<Timing> planned =
        timings().stream()
            .filter(each -> each.subject().kind().isConfiguration())
            .filter(each -> each.subject().optimized() == optimized)
            .toList();
    List<Timing> run =
        planned.stream()
            .filter(each -> each.isMeasured() || each.subject().failure() != null)
            .toList();
    boolean whole =
        !program().sampled() && program().configurations().equals(String.valueOf(run.size()));
    return new Overheads(run, !whole);
  }

  /** The first optimised subject of this kind that has runs. */
  public Optional<Timing> find(Kind kind) {
    return timings().stream()
        .filter(each -> each.subject().kind() == kind && each.subject().optimized())
        .filter(Timing::isMeasured)
        .findFirst();
  }

  public double seconds(Kind kind) {
    return find(kind).map(timing -> timing.subject().seconds()).orElse(Double.NaN);
  }

  /** The time of the typed or untyped configuration at a level, over a peer's. */
  public double overPeer(Kind configuration, boolean optimized, Kind peer) {
    return overheads(optimized).of(configuration)
        / find(peer).map(Timing::overhead).orElse(Double.NaN);
  }

  /** The peak memory of the typed configuration at a level, over a peer's. */
  public double memoryOverPeer(boolean optimized, Kind peer) {
    double typed =
        overheads(optimized).timings().stream()
            .filter(timing -> timing.subject().kind() == Kind.TYPED)
            .mapToDouble(Timing::memoryOverhead)
            .findFirst()
            .orElse(Double.NaN);
    return typed / find(peer).map(Timing::memoryOverhead).orElse(Double.NaN);
  }

  /** A figure of the untyped executable, such as its time, over that of a peer. */
  public double executableOverPeer(Kind peer, ToDoubleFunction<Timing> figure) {
    return find(Kind.EXECUTABLE).map(figure::applyAsDouble).orElse(Double.NaN)
        / find(peer).map(figure::applyAsDouble).orElse(Double.NaN);
  }

  /** What failed, and what makes the ratios doubtful. Each is a sentence without its full stop. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    for (Measurement shard : shards) {
      if (shard.problem() != null) {
        remarks.add("nothing was timed, because the program as written " + shard.problem());
      } else if (!shard.complete()) {
        remarks.add("not finished");
      }
      for (Subject subject : shard.subjects()) {
        Subject.Failure failure = subject.failure();
        if (failure != null) {
          remarks.add(subject.name() + " " + failure.reason().label() + ": " + failure.detail());
        }
      }
      remarks.addAll(noise(shard));
    }
    if (program().configurations().equals("1")) {
      remarks.add("it has no written type to remove, so there is nothing to compare");
    }
    double startup = seconds(Kind.STARTUP) / seconds(Kind.TYPED);
    if (startup > LARGEST_STARTUP_SHARE) {
      remarks.add(
          "too short for the ratios to mean much: start-up is "
              + (Math.round(100 * Math.min(startup, 1)) + "% of its time. Give it more work"));
    }
    return remarks.stream().distinct().toList();
  }

  private static List<String> noise(Measurement shard) {
    double[] times = shard.baseline().times();
    if (shard.complete() && times.length < 3) {
      return List.of("too few runs to tell how noisy the machine is");
    }
    double spread = Statistics.spread(times);
    return spread > LARGEST_SPREAD
        ? List.of(
            "too noisy for small differences to mean much: typed runs stray "
                + (Math.round(100 * spread) + "% from their median"))
        : List.of();
  }
}
