package gtlc.backend.load;

import gtlc.backend.abi.Library;
import gtlc.backend.ir.SourceSite;
import gtlc.runtime.cast.CountingCasts;
import gtlc.runtime.launch.CompiledMain;
import gtlc.runtime.outcome.Outcome;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How a run ended, and what the casts at each source position did in it, in no special order. */
public record CastProfile(Outcome outcome, List<Counts> positions) {
  /**
   * Reads and writes through the guard of a box or vector count as calls through a wrapper.
   *
   * @param site of the casts at the position, the one that checked the most
   * @param tightenings how often a monotonic cell's type was made more precise
   * @param deepestWrapper where wrappers do not merge, the most that were ever on one value
   */
  public record Counts(
      SourceSite site,
      long injections,
      long projections,
      long wrappers,
      long wrapperCalls,
      long tightenings,
      long deepestWrapper) {
    private long checks() {
      return projections + wrappers + wrapperCalls + tightenings;
    }

    private Counts plus(Counts more) {
      return new Counts(
          more.checks() > checks() ? more.site : site,
          injections + more.injections,
          projections + more.projections,
          wrappers + more.wrappers,
          wrapperCalls + more.wrapperCalls,
          tightenings + more.tightenings,
          Math.max(deepestWrapper, more.deepestWrapper));
    }
  }

  /** Stops the program, as out of steps, once it has counted more operations than the budget. */
  public static CastProfile measure(
      ClassFiles counting, InputStream input, OutputStream output, long budget) {
    ClassFiles.Loader loader = counting.new Loader();
    CompiledMain main = loader.main();
    CountingCasts casts = casts(loader);
    casts.limit(budget);
    Outcome outcome;
    try {
      outcome = main.execute(input, output);
    } catch (IllegalStateException thrown) {
      if (!(thrown.getCause() instanceof CountingCasts.BudgetSpent spent)) {
        throw thrown;
      }
      String file = counting.sites().get(spent.site()).span().source().name();
      outcome = new Outcome.Exhausted(file, Outcome.Resource.STEPS);
    }
    Map<String, Counts> byPosition = new LinkedHashMap<>();
    casts
        .counts()
        .forEach(
            (site, counts) -> {
              SourceSite place = counting.sites().get(site);
              Counts here =
                  new Counts(
                      place,
                      counts[CountingCasts.INJECTIONS],
                      counts[CountingCasts.PROJECTIONS],
                      counts[CountingCasts.WRAPPERS],
                      counts[CountingCasts.WRAPPER_CALLS],
                      counts[CountingCasts.TIGHTENINGS],
                      counts[CountingCasts.DEEPEST_WRAPPER]);
              byPosition.merge(place.span().toString(), here, Counts::plus);
            });
    return new CastProfile(outcome, List.copyOf(byPosition.values()));
  }

  private static CountingCasts casts(ClassFiles.Loader loader) {
    try {
      return (CountingCasts)
          loader.link(Library.CHECKS).getField(Library.CASTS_FIELD.name()).get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the program has no counters: " + e, e);
    }
  }
}
