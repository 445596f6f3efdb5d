package gtlc.backend.ir;

import gtlc.runtime.launch.DeepThread;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one place where passes run. It times each, and can check or print what comes out. */
public final class PassRunner {
  private final boolean checks;
  private final @Nullable String shownPass;
  private final Map<String, Duration> times = new LinkedHashMap<>();
  private String shown = "";

  public PassRunner(boolean checks, @Nullable String shownPass) {
    this.checks = checks;
    this.shownPass = shownPass;
  }

  <A, B extends Form> B run(String name, Function<A, B> pass, A input) {
    B output = timed(name, () -> pass.apply(input));
    if (checks && output != input) {
      try {
        output.check();
      } catch (IllegalStateException broken) {
        throw new IllegalStateException("after " + name + ": " + broken.getMessage(), broken);
      }
    }
    if (name.equals(shownPass)) {
      shown = output.print();
    }
    return output;
  }

  /** Also for work that gives no form. The times of work that is done again add up. */
  public <T> T timed(String name, Supplier<T> work) {
    DeepThread.poll();
    long start = System.nanoTime();
    T result = work.get();
    times.merge(name, Duration.ofNanos(System.nanoTime() - start), Duration::plus);
    return result;
  }

  /** In the order of the passes. */
  public Map<String, Duration> times() {
    return Collections.unmodifiableMap(times);
  }

  /** The program as it last was after the pass to be shown. */
  public String shown() {
    return shown;
  }
}
