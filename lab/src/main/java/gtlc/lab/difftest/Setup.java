package gtlc.lab.difftest;

import gtlc.castinsert.term.Strategy;
import gtlc.lab.engine.Subject;
import gtlc.lab.features.Features;
import gtlc.lab.foreign.CommandText;
import gtlc.lab.generate.Generator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The options of a campaign that decide what it finds, each as the command line spells it.
 *
 * @param casts the strategies. With none, each program runs under its own
 * @param against null if gtlc is tested against itself
 */
public record Setup(
    List<String> casts, int size, String features, String dialect, @Nullable Against against) {
  public static final Setup USUAL = of(List.of(), Generator.USUAL, null);

  /**
   * The other implementation's command, how much must agree, and the seconds that a run may take.
   */
  public record Against(String command, String compare, double timeout) {
    public static final int USUAL_TIMEOUT = 10;
  }

  public Setup {
    casts = List.copyOf(casts);
    Objects.requireNonNull(features);
    Objects.requireNonNull(dialect);
  }

  public static Setup of(
      List<Strategy> strategies, Generator generator, @Nullable Against against) {
    Features features = generator.features();
    List<String> casts = strategies.stream().map(Strategy::toString).toList();
    return new Setup(
        casts, generator.size(), features.toString(), features.dialect().toString(), against);
  }

  /** The options that choose the generated programs, each after a space. */
  String generatorFlags() {
    return (size == USUAL.size ? "" : " --size " + size)
        + (features.equals(USUAL.features) ? "" : " --features " + features);
  }

  /** The options that test one program again, each after a space. */
  String flags(Subject program) {
    String flags =
        (casts.isEmpty() && program.strategy() == Strategy.MERGED
                ? ""
                : " --casts " + program.casts())
            + (dialect.equals(USUAL.dialect) ? "" : " --dialect " + dialect);
    if (against == null) {
      return flags;
    }
    return flags
        + (" --against " + CommandText.quote(against.command()) + " --compare " + against.compare())
        + (against.timeout() == Against.USUAL_TIMEOUT ? "" : " --timeout " + against.timeout());
  }
}
