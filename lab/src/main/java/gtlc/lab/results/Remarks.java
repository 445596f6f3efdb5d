package gtlc.lab.results;

import gtlc.lab.lattice.Granularity;
import gtlc.lab.results.Subject.Failure;
import gtlc.lab.results.Subject.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts into words what went wrong with one program, and what makes its ratios doubtful. */
final class Remarks {
  private static final double LARGEST_STARTUP_SHARE = 0.25;
  private static final double LARGEST_SPREAD = 0.05;
  private static final int MOST_NAMES = 4;

  private Remarks() {}

  static List<String> on(Summary program) {
    List<String> remarks = new ArrayList<>();
    for (Measurement shard : program.shards()) {
      if (shard.problem() != null) {
        Design.Baseline baseline = program.design().baseline();
        String what =
            baseline == Design.Baseline.TYPED ? "program as written" : baseline + " program";
        remarks.add("nothing was timed, because the " + what + " " + shard.problem());
      } else if (!shard.complete()) {
        remarks.add("not finished");
      }
      remarks.addAll(failures(shard));
      remarks.addAll(noise(shard));
    }
    if (!program.program().hasLattice()) {
      String lack =
          program.design().granularity() == Granularity.TYPE
              ? "no written type to remove"
              : "no typed module";
      remarks.add(
          "it has " + lack + " and so no lattice, and is left out of the plots and the means");
    }
    double startup = program.ratio(Kind.STARTUP).value();
    if (startup > LARGEST_STARTUP_SHARE) {
      remarks.add(
          "too short for the ratios to mean much: start-up is "
              + (Math.round(100 * Math.min(startup, 1)) + "% of its time. Give it more work"));
    }
    return remarks.stream().distinct().toList();
  }

  /** A strategy or a peer often ends every configuration in one way, which is said once. */
  private static List<String> failures(Measurement shard) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (Subject subject : shard.subjects()) {
      for (String event : events(subject)) {
        names.computeIfAbsent(event, first -> new ArrayList<>()).add(subject.name());
      }
    }
    return names.entrySet().stream()
        .map(each -> some(each.getValue()) + " " + each.getKey())
        .toList();
  }

  private static List<String> events(Subject subject) {
    List<Failure> retried = new ArrayList<>(subject.retried());
    List<String> events = new ArrayList<>();
    Failure last = subject.failure();
    if (last != null) {
      long tries = 1 + retried.stream().filter(last::equals).count();
      retried.removeIf(last::equals);
      events.add(
          last.reason().label()
              + ": "
              + last.detail()
              + (tries > 1 ? " (in " + tries + " tries)" : ""));
    }
    String sequel =
        last == null ? "Tried again, it finished, and that run counts" : "It was tried again";
    retried.forEach(
        each -> events.add(0, each.reason().label() + " once: " + each.detail() + ". " + sequel));
    return events;
  }

  private static String some(List<String> names) {
    if (names.size() == 1) {
      return names.get(0);
    }
    int more = names.size() - MOST_NAMES;
    return "each of "
        + String.join(", ", more > 0 ? names.subList(0, MOST_NAMES) : names)
        + (more > 0 ? " and " + more + " more" : "");
  }

  private static List<String> noise(Measurement shard) {
    double[] times = shard.baseline().times();
    if (shard.complete() && times.length < 3) {
      return List.of("too few runs to tell how noisy the machine is");
    }
    double spread = Statistics.spread(times);
    return spread > LARGEST_SPREAD
        ? List.of(
            "too noisy for small differences to mean much: the baseline's runs stray "
                + (Math.round(100 * spread) + "% from their median"))
        : List.of();
  }
}
