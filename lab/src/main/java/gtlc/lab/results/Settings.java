package gtlc.lab.results;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
 * @param peers whether the twins are timed, and the untyped executable beside them
 * @param chezRunsOnFloats the runs of Chez Scheme on a program on floats, if not {@code runs}
 * @param onlyPeers whether to leave out all but the baseline and what {@code peers} adds
 * @param jvmOptions for each JVM that is timed; older files have none
 * @param retries how often in a row a run that goes wrong is tried again; once for older files
 * @param grift the command that the user gave for Grift, or nothing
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
    boolean peers,
    @Nullable Integer chezRunsOnFloats,
    boolean onlyPeers,
    List<String> jvmOptions,
    Integer retries,
    List<String> grift,
    Design design) {
  /** With the typed and the untyped one, these are the 512 of the field's exhaustive method. */
  public static final int ALL_SAMPLES = 510;

  public Settings {
    jvmOptions = List.copyOf(Objects.requireNonNullElse(jvmOptions, List.of()));
    retries = Objects.requireNonNullElse(retries, 1);
    grift = List.copyOf(Objects.requireNonNullElse(grift, List.of()));
    design = Objects.requireNonNullElse(design, Design.USUAL);
  }

  public int plannedRuns(Measurement.Program program, Subject subject) {
    if (subject.kind() == Subject.Kind.CHEZ && program.floats() && chezRunsOnFloats != null) {
      return chezRunsOnFloats;
    }
    if (!subject.optimized()) {
      return runsO0;
    }
    return subject.kind().configuration() == Subject.Kind.MIXED ? mixedRuns : runs;
  }

  Settings with(Design other) {
    return new Settings(
        seed,
        samples,
        samplesO0,
        runs,
        mixedRuns,
        runsO0,
        retime,
        timeoutSeconds,
        castBudget,
        peers,
        chezRunsOnFloats,
        onlyPeers,
        jvmOptions,
        retries,
        grift,
        other);
  }
}
