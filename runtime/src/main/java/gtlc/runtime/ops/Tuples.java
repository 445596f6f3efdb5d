package gtlc.runtime.ops;

import gtlc.runtime.failure.Failure;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.value.Tuple;
import org.jspecify.annotations.Nullable;

/** The operation on tuples that can fail. */
public final class Tuples {
  private Tuples() {}

  /** A field of a ★, which must be a tuple wider than the index. */
  public static @Nullable Object project(@Nullable Object value, int index, int label) {
    if (value instanceof Tuple tuple && index < tuple.width()) {
      return tuple.field(index);
    }
    throw Failure.blame(label, Outcome.Mismatch.tupleWiderThan(index), value);
  }
}
