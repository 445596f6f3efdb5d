package gtlc.lab.results;

import gtlc.lab.lattice.Granularity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Some subjects of one program, in an older and a newer result.
 *
 * @param subjects what they share, such as "typed" or "mixed -O0"
 * @param count how many were measured both times; the times are their geometric means
 */
public record Change(String program, String subjects, int count, Quantity before, Quantity after) {
  /** The new time over the old. */
  public Quantity ratio() {
    return after.over(before);
  }

  public static List<Change> between(Summary older, Summary newer) {
    Map<String, Subject> olds = new HashMap<>();
    older
        .timings()
        .forEach(timing -> olds.put(identity(older, timing.subject()), timing.subject()));
    Map<String, List<Quantity>> before = new LinkedHashMap<>();
    Map<String, List<Quantity>> after = new HashMap<>();
    for (Timing timing : newer.timings()) {
      Subject now = timing.subject();
      Subject then = olds.get(identity(newer, now));
      if (then != null && then.isMeasured() && now.isMeasured()) {
        before
            .computeIfAbsent(now.groupName(), first -> new ArrayList<>())
            .add(Quantity.timeOf(then));
        after
            .computeIfAbsent(now.groupName(), first -> new ArrayList<>())
            .add(Quantity.timeOf(now));
      }
    }
    List<Change> changes = new ArrayList<>();
    before.forEach(
        (name, times) ->
            changes.add(
                new Change(
                    newer.program().name(),
                    name,
                    times.size(),
                    Quantity.mean(times),
                    Quantity.mean(Objects.requireNonNull(after.get(name))))));
    return changes;
  }

  /** Equal for two subjects that ran the same configuration, wherever it came in their samples. */
  private static String identity(Summary program, Subject subject) {
    Subject.Kind configuration = subject.kind().configuration();
    Granularity granularity = program.design().granularity();
    if (configuration == null || configuration == Subject.Kind.TYPED) {
      return subject.groupName();
    }
    String group = subject.groupName() + " " + granularity;
    if (configuration == Subject.Kind.UNTYPED) {
      return group;
    } else if (granularity == Granularity.MODULE) {
      return group + " " + program.program().untypedModules(subject);
    }
    // The stretches that were lost mean the same only in the same text.
    return group + " " + subject.lost() + " of " + program.program().source().hashCode();
  }
}
