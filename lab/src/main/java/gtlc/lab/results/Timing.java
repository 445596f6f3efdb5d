package gtlc.lab.results;

/** A subject beside the baseline that was interleaved with it, in the same shard. */
public record Timing(Subject subject, Subject baseline) {
  public boolean isMeasured() {
    return subject.isMeasured() && baseline.isMeasured();
  }

  boolean isBaseline() {
    return subject.equals(baseline);
  }

  /** The {@link #overhead}, with its interval. */
  public Quantity ratio() {
    return Quantity.timeOf(subject).over(Quantity.timeOf(baseline));
  }

  /** Its median time over the baseline's, or NaN. */
  public double overhead() {
    return isMeasured() ? subject.seconds() / baseline.seconds() : Double.NaN;
  }

  /** Its median peak memory over the baseline's, or NaN. */
  public double memoryOverhead() {
    return isMeasured() ? subject.peakKib() / baseline.peakKib() : Double.NaN;
  }
}
