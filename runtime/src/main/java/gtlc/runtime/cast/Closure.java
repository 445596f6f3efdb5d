package gtlc.runtime.cast;

import gtlc.runtime.value.Tagged;
import org.jspecify.annotations.Nullable;

/**
 * A function as a value. The compiler makes an abstract subclass for each signature, with an {@code
 * apply} method on unboxed values, and under that one class for each lambda and one for wrappers.
 */
public abstract class Closure extends Tagged {
  protected Closure() {}

  public static boolean isFunction(@Nullable Object value) {
    return value instanceof Closure;
  }

  /**
   * This function under the checks. Where casts merge, a wrapper gives a new one around its
   * original.
   */
  public abstract Object wrap(Chain checks);
}
