package gtlc.lab.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.lab.results.Design;
import gtlc.lab.results.Machine;
import gtlc.lab.results.Measurement;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.results.Summary;
import gtlc.lab.shard.Shard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private final List<String> order = new ArrayList<>();

  /** Runs a baseline and twenty mixed configurations against a made-up clock. */
  private Summary simulate(int retime, ToDoubleFunction<Subject> clock) {
    Settings settings =
        new Settings(
            1,
            20,
            0,
            4,
            1,
            0,
            retime,
            10,
            0,
            false,
            null,
            false,
            List.of(),
            1,
            List.of(),
            Design.USUAL);
    List<Subject> subjects = new ArrayList<>(List.of(Subject.of(Kind.TYPED)));
    subjects.add(Subject.of(Kind.STARTUP));
    for (int number = 1; number <= 20; number++) {
      subjects.add(
          new Subject(
              Kind.MIXED, number, null, true, 0.5, null, List.of(), List.of(), List.of(), null));
    }
    var program =
        new Measurement.Program("p", "", null, null, false, false, "1000", true, "", null, null);
    var measurement =
        new Measurement(program, Shard.WHOLE, Machine.current(), subjects, List.of(), null, false);
    Optional<Subject> next = Schedule.next(measurement, settings);
    while (next.isPresent()) {
      Subject subject = next.get();
      order.add(subject.name());
      double seconds = subject.kind() == Kind.STARTUP ? 0.05 : clock.applyAsDouble(subject);
      measurement = measurement.with(subject.with(new Subject.Run(seconds, 0)));
      next = Schedule.next(measurement, settings);
    }
    return new Summary(Design.USUAL, List.of(measurement.completed(List.of())));
  }

  @Test
  void theBaselineIsSpreadAmongTheOthers() {
    Summary summary = simulate(3, subject -> 1);
    assertEquals(28, order.size());
    assertTrue(order.indexOf("typed") < 10 && order.lastIndexOf("typed") > 18, order.toString());
    assertEquals(List.of(), summary.remarks());
  }

  @Test
  void aFlukeIsOutvotedAndKeptWhileARealSlowdownStands() {
    Summary summary =
        simulate(
            3,
            subject ->
                subject.number() == 5 && subject.runs().isEmpty()
                    ? 3
                    : subject.number() == 9 ? 2 : subject.number() == 12 ? 1.5 : 1);
    assertEquals(List.of("mixed 5", "mixed 5", "mixed 9", "mixed 9"), order.subList(28, 32));
    assertEquals(32, order.size());
    assertEquals(2, summary.overheads(true).worst().value(), 1e-9);
    assertEquals(3, summary.shards().get(0).subjects().get(6).runs().get(0).seconds());
  }

  @Test
  void extraRunsAreLimited() {
    simulate(2, subject -> subject.number() > 0 && subject.runs().isEmpty() ? 2 : 1);
    assertEquals(28 + 2 * 2, order.size());
  }

  @Test
  void doubtfulRatiosAreFlagged() {
    assertTrue(simulate(0, subject -> 0.1).remarks().get(0).contains("start-up is 50%"));
    assertTrue(
        simulate(0, subject -> subject.runs().size() % 2 == 0 ? 0.9 : 1.1)
            .remarks()
            .get(0)
            .contains("stray 10%"));
  }
}
