package gtlc.runtime.cast;

import gtlc.runtime.value.Tagged;
import gtlc.runtime.value.Tags;
import org.jspecify.annotations.Nullable;

/** A box or vector whose reads and writes are checked. Its target is never another guard. */
public final class Guard extends Tagged {
  private final Object target;
  private final Chain checks;

  /** Where guards do not merge, the one that this is around. */
  private final @Nullable Guard inner;

  private Guard(Object target, Chain checks, @Nullable Guard inner) {
    this.target = target;
    this.checks = checks;
    this.inner = inner;
  }

  static Guard around(Object store, Chain checks, boolean merges) {
    if (!(store instanceof Guard guard)) {
      return new Guard(store, checks, null);
    }
    return merges
        ? new Guard(guard.target, guard.checks.then(checks), null)
        : new Guard(guard.target, checks, guard);
  }

  public static boolean isGuard(@Nullable Object store) {
    return store instanceof Guard;
  }

  public Object target() {
    return target;
  }

  @Override
  public int tag() {
    return Tags.of(target);
  }

  public @Nullable Object checkWrite(@Nullable Object value) {
    Object checked = checks.entered().part(0).apply(value);
    return inner == null ? checked : inner.checkWrite(checked);
  }

  public @Nullable Object checkRead(@Nullable Object value) {
    Object given = inner == null ? value : inner.checkRead(value);
    return checks.entered().part(1).apply(given);
  }
}
