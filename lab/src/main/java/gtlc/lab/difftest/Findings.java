package gtlc.lab.difftest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** The findings so far. One that has a {@link Group} stands for all the failures in that. */
final class Findings {
  private static final int MOST_LISTED = 100;

  private final List<Finding> listed = new ArrayList<>();

  /** Each way in which a fault has been seen, with the index of its finding. */
  private final Map<Group, Integer> seen = new LinkedHashMap<>();

  /**
   * Counts the failures of a group with an earlier one that it is like, and gives whether there was
   * one.
   */
  boolean join(Group group, BiPredicate<Group, Group> isLike) {
    Optional<Integer> index = indexOf(group, isLike);
    index.ifPresent(at -> listed.set(at, listed.get(at).withMore(group.programs())));
    return index.isPresent();
  }

  /**
   * As {@link #join}, for a shrunk program, which must be added next if it is of a new fault. From
   * now on it is a sign of its fault, and so is the other.
   */
  boolean joinShrunk(Group group, Group other) {
    boolean joined = join(group, Group::isSameFault);
    int index = indexOf(group, Group::isSameFault).orElse(listed.size());
    if (index < MOST_LISTED) {
      seen.putIfAbsent(group, index);
      seen.putIfAbsent(other, index);
    }
    return joined;
  }

  private Optional<Integer> indexOf(Group group, BiPredicate<Group, Group> isLike) {
    return seen.keySet().stream()
        .filter(earlier -> isLike.test(earlier, group))
        .findFirst()
        .map(seen::get);
  }

  /** Gives whether there was room to list it. */
  boolean add(Finding finding) {
    if (listed.size() == MOST_LISTED) {
      return false;
    } else if (finding.group() != null) {
      seen.put(finding.group(), listed.size());
    }
    return listed.add(finding);
  }

  /** The findings of several shards, with those of one fault made one. */
  static List<Finding> merge(List<Finding> all) {
    Findings merged = new Findings();
    List<Finding> ungrouped = new ArrayList<>();
    for (Finding finding : inOrder(all.stream())) {
      if (finding.group() == null) {
        ungrouped.add(finding);
      } else if (!merged.joinShrunk(finding.group(), finding.group()) && !merged.add(finding)) {
        ungrouped.add(finding);
      }
    }
    return inOrder(Stream.concat(merged.listed.stream(), ungrouped.stream()));
  }

  private static List<Finding> inOrder(Stream<Finding> findings) {
    return findings.sorted(Comparator.comparingInt(Finding::number)).toList();
  }

  List<Finding> listed() {
    return List.copyOf(listed);
  }
}
