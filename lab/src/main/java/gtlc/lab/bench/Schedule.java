package gtlc.lab.bench;

import gtlc.lab.results.Measurement;
import gtlc.lab.results.Series;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Summary;
import gtlc.lab.results.Timing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Decides what runs next from the samples so far alone, so that a run can resume anywhere. */
final class Schedule {
  private static final double SUSPECT_OVERHEAD = 1.25;
  private static final int RETIMED_RUNS = 3;

  private record Turn(Subject subject, double place) {}

  private Schedule() {}

  static Optional<Subject> next(Measurement measurement, Settings settings) {
    if (measurement.baseline().failure() != null) {
      return Optional.empty();
    }
    return planned(measurement, settings).stream()
        .min(Comparator.comparingDouble(Turn::place))
        .map(Turn::subject)
        .or(() -> suspect(measurement, settings));
  }

  /** The runs that are still to come, not counting extra ones. */
  static int remaining(Measurement measurement, Settings settings) {
    return measurement.complete() ? 0 : planned(measurement, settings).size();
  }

  /** Run k of n falls at random in the k-th n-th of the whole, so drift affects all alike. */
  private static List<Turn> planned(Measurement measurement, Settings settings) {
    Random random = new Random(settings.seed());
    List<Turn> turns = new ArrayList<>();
    for (Subject subject : measurement.subjects()) {
      int runs = settings.plannedRuns(measurement.program(), subject);
      for (int run = 0; run < runs; run++) {
        double place = (run + random.nextDouble()) / runs;
        if (run >= subject.runs().size() && subject.failure() == null) {
          turns.add(new Turn(subject, place));
        }
      }
    }
    return turns;
  }

  /**
   * The worst of many single runs is mostly noise. So while the slowest optimised configuration
   * looks slow on too few runs for a median, it gets more. No sample is dropped.
   */
  private static Optional<Subject> suspect(Measurement measurement, Settings settings) {
    Summary summary = new Summary(settings.design(), List.of(measurement));
    List<Timing> slowest =
        settings.design().strategies().stream()
            .flatMap(
                strategy -> summary.overheads(new Series(strategy, true)).slowestFirst().stream())
            .sorted(Comparator.comparingDouble(Timing::overhead).reversed())
            .toList();
    List<Subject> retimed =
        measurement.subjects().stream()
            .filter(
                subject ->
                    subject.runs().size() > settings.plannedRuns(measurement.program(), subject))
            .toList();
    return retimed.stream()
        .filter(Schedule::hasFewRuns)
        .findFirst()
        .or(
            () ->
                slowest.stream()
                    .limit(retimed.size() < settings.retime() ? 1 : 0)
                    .filter(timing -> timing.overhead() > SUSPECT_OVERHEAD)
                    .map(Timing::subject)
                    .filter(Schedule::hasFewRuns)
                    .findFirst());
  }

  private static boolean hasFewRuns(Subject subject) {
    return subject.failure() == null && subject.runs().size() < RETIMED_RUNS;
  }
}
