package gtlc.runtime.cast;

import gtlc.runtime.value.Tagged;
import gtlc.runtime.value.Tags;
import org.jspecify.annotations.Nullable;

/** A box or vector whose reads and writes are checked. Its target is never another guard. */
public final class Guard extends Tagged {
  private final Object target;
  private final Chain checks;

  private Guard(Object target, Chain checks) {
    this.target = target;
    this.checks = checks;
  }

  static Guard around(Object store, Chain checks) {
    return store instanceof Guard guard
        ? new Guard(guard.target, guard.checks.then(checks))
        : new Guard(store, checks);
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
    return checks.entered().part(0).apply(value);
  }

  public @Nullable Object checkRead(@Nullable Object value) {
    return checks.entered().part(1).apply(value);
  }
}
