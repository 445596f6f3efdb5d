package gtlc.lab.bench;

import gtlc.backend.load.CastProfile;
import gtlc.lab.profile.HotCast;
import gtlc.lab.results.Measurement;
import gtlc.lab.results.Overheads;
import gtlc.lab.results.Series;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Summary;
import gtlc.lab.results.Timing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the hottest casts of the slowest configuration, for each strategy and level. */
final class Profiles {
  private static final int HOTTEST_CASTS = 10;

  private Profiles() {}

  static List<Measurement.Profile> of(Plan plan, Measurement measurement, Settings settings)
      throws IOException {
    Summary summary = new Summary(settings.design(), List.of(measurement));
    List<Measurement.Profile> profiles = new ArrayList<>();
    for (Series series : Series.of(settings.design())) {
      Overheads overheads = summary.overheads(series);
      Optional<Timing> slowest =
          Stream.concat(overheads.slowestFirst().stream(), overheads.measured().stream())
              .findFirst();
      if (settings.castBudget() > 0 && series.strategy() != null && slowest.isPresent()) {
        profiles.add(profile(plan, slowest.get().subject(), settings.castBudget()));
      }
    }
    return profiles;
  }

  private static Measurement.Profile profile(Plan plan, Subject subject, long budget)
      throws IOException {
    InputStream input = new ByteArrayInputStream(plan.workload().input());
    CastProfile profile =
        plan.code(subject).profile(input, OutputStream.nullOutputStream(), budget);
    return new Measurement.Profile(
        subject.name(),
        profile.outcome().exitStatus() == 0,
        HotCast.hottestFirst(profile).stream().limit(HOTTEST_CASTS).toList());
  }
}
