package gtlc.lab.results;

/**
 * What to measure. Two runs can be resumed or merged into one only if these are equal.
 *
 * @param samples the number of mixed configurations that are optimised
 * @param samplesO0 how many of those are also compiled at -O0
 * @param runs the runs of the typed and untyped configurations, the peers and the empty program
 * @param mixedRuns the runs of each optimised mixed configuration
 * @param runsO0 the runs of each configuration at -O0; none leaves that level out
 * @param retime how many slow configurations of a program may get extra runs
 * @param castBudget the cast operations after which a profile stops; none leaves profiles out
 */
public record Settings(
    long seed,
    int samples,
    int samplesO0,
    int runs,
    int mixedRuns,
    int runsO0,
    int retime,
    int timeoutSeconds,
    long castBudget,
    boolean peers) {
  public int plannedRuns(Subject subject) {
    if (!subject.optimized()) {
      return runsO0;
    }
    return subject.kind() == Subject.Kind.MIXED ? mixedRuns : runs;
  }
}
