package gtlc.runtime.launch;

import org.jspecify.annotations.Nullable;

/**
 * The size of a thread's stack.
 *
 * @param limit what made it smaller than was wanted, if anything did
 */
record StackSize(long bytes, @Nullable String limit) {
  StackSize atMost(long allowed, String by) {
    return allowed < bytes ? new StackSize(allowed, by) : this;
  }
}
