package gtlc.runtime.ops;

import gtlc.runtime.cast.Chain;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps cycles of tail calls in constant space.
 *
 * <p>Note [Tail calls]. A tail call that may be part of a cycle is an ordinary JVM call that also
 * passes the number of such calls made in a row. At a limit the callee leaves itself here as a
 * suspended call and returns a dummy. Each frame on the way back hands over the cast that it would
 * have applied to the result. The caller that began the run finds the suspended call and resumes
 * it. Short runs of tail calls never get here, and long ones pay once in many calls.
 */
public final class Trampoline {
  /** A call with its arguments. */
  public abstract static class Call {
    protected Call() {}

    public abstract @Nullable Object apply();
  }

  private @Nullable Call suspended;
  private @Nullable Chain deferred;

  public Trampoline() {}

  public boolean isSuspended() {
    return suspended != null;
  }

  public void suspend(Call call) {
    suspended = call;
  }

  /** Adds a cast for the result of the suspended call, after those that were deferred already. */
  public void defer(Chain cast) {
    deferred = deferred == null ? cast : deferred.before(cast);
  }

  /** Runs the suspended call, and each that follows from it, and casts the final result. */
  public @Nullable Object resume() {
    Object result = null;
    Chain waiting = null;
    while (suspended != null) {
      if (deferred != null) {
        waiting = waiting == null ? deferred : deferred.before(waiting);
        deferred = null;
      }
      result = take().apply();
    }
    return waiting == null ? result : waiting.apply(result);
  }

  /** A variable that held the call would keep its arguments alive for as long as it runs. */
  private Call take() {
    Call call = Objects.requireNonNull(suspended);
    suspended = null;
    return call;
  }
}
