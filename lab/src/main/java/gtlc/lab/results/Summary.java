package gtlc.lab.results;

import gtlc.lab.results.Subject.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The figures of one program, over all of its shards. A figure that is missing is NaN. */
public record Summary(Design design, List<Measurement> shards) {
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

  /** The series of the main strategy at a level. */
  public Overheads overheads(boolean optimized) {
    return overheads(new Series(design.mainStrategy(), optimized));
  }

  public Overheads overheads(Series series) {
    List<Timing> run =
        timings().stream()
            .filter(each -> series.includes(each.subject()))
            .filter(each -> each.isMeasured() || each.subject().hasEndedBadly())
            .toList();
    boolean whole =
        !program().sampled() && program().configurations().equals(String.valueOf(run.size()));
    return new Overheads(run, !whole);
  }

  /** Whether any configuration has been run in the series. */
  public boolean has(Series series) {
    return !overheads(series).timings().isEmpty();
  }

  /** The same with an empty program's time taken from every time. That says nothing of Grift. */
  public Overheads withoutStartup(Series series) {
    Overheads whole = overheads(series);
    UnaryOperator<Quantity> own = withoutStartup();
    return new Overheads(whole.timings(), whole.sampled(), timing -> own.apply(timing.ratio()));
  }

  public Optional<Migration> migration(Series series) {
    return Optional.ofNullable(program().modules())
        .map(modules -> new Migration(modules, overheads(series)));
  }

  /** The optimised subject of this kind that has runs: a peer, or one under the main strategy. */
  public Optional<Timing> find(Kind kind) {
    return timings().stream()
        .filter(each -> each.subject().kind() == kind && each.subject().optimized())
        .filter(each -> !kind.isOurs() || each.subject().strategy() == design.mainStrategy())
        .filter(Timing::isMeasured)
        .findFirst();
  }

  public double seconds(Kind kind) {
    return find(kind).map(timing -> timing.subject().seconds()).orElse(Double.NaN);
  }

  /** The time of what {@link #find} gives, over the baseline's. */
  public Quantity ratio(Kind kind) {
    return find(kind).map(Timing::ratio).orElse(Quantity.NONE);
  }

  /** The same for peak memory. */
  public double memory(Kind kind) {
    return find(kind).map(Timing::memoryOverhead).orElse(Double.NaN);
  }

  /** The peak memory of the typed configuration at a level, over the baseline's. */
  public double typedMemory(boolean optimized) {
    return overheads(optimized).find(Kind.TYPED).map(Timing::memoryOverhead).orElse(Double.NaN);
  }

  /** From a time over the baseline's to the ratio of what each takes beyond start-up. */
  public UnaryOperator<Quantity> withoutStartup() {
    // All in units of the baseline, since shards may have run on machines of different speeds.
    Quantity startup = ratio(Kind.STARTUP);
    Quantity baseline = new Timing(shards.get(0).baseline(), shards.get(0).baseline()).ratio();
    return ratio -> ratio.less(startup).over(baseline.less(startup));
  }

  /** What failed, and what makes the ratios doubtful. Each is a sentence without its full stop. */
  public List<String> remarks() {
    return Remarks.on(this);
  }
}
