package gtlc.reference.paper.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The truth of a formula at one step index, and the reason if it is not true. */
public record Verdict(Truth truth, @Nullable Reason reason) {
  static final Verdict TRUE = new Verdict(Truth.TRUE, null);
  static final Verdict FALSE = new Verdict(Truth.FALSE, null);

  /** Lines of explanation, from the outermost clause in. Most are never read, or written. */
  record Reason(Supplier<String> line, @Nullable Reason inner) {}

  /** Unless this is true, puts a line before the reason. */
  public Verdict because(Supplier<String> line) {
    return truth == Truth.TRUE ? this : new Verdict(truth, new Reason(line, reason));
  }

  /** The conjunction, with the first reason that there is for it. */
  Verdict and(Verdict other) {
    return having(truth.and(other.truth), other);
  }

  Verdict or(Verdict other) {
    return having(truth.or(other.truth), other);
  }

  private Verdict having(Truth combined, Verdict other) {
    return truth == combined && (reason != null || other.truth != combined) ? this : other;
  }

  public List<Supplier<String>> lines() {
    List<Supplier<String>> lines = new ArrayList<>();
    for (Reason at = reason; at != null; at = at.inner()) {
      lines.add(at.line());
    }
    return lines;
  }
}
