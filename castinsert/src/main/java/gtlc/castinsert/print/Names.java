package gtlc.castinsert.print;

import gtlc.frontend.tree.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Names variables for printing, so that none hides another: a second x in scope is x_2. */
final class Names {
  private static final Pattern NUMBER = Pattern.compile("[1-9][0-9]{0,8}");

  private final Map<Variable, String> names = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  /**
   * For each stem, some free numbers: among them, each that follows a taken one. A program may use
   * a long run of such names itself, which must not be searched at every binding.
   */
  private final Map<String, NavigableSet<Integer>> gaps = new HashMap<>();

  /** The variable's spelling. This brings it into scope, if it is not there yet. */
  String of(Variable variable) {
    return Spelling.name(names.computeIfAbsent(variable, unnamed -> fresh(variable.name())));
  }

  List<Variable> inScope() {
    return List.copyOf(names.keySet());
  }

  /** Takes the variable out of scope, which frees its name. */
  void release(Variable variable) {
    String name = Objects.requireNonNull(names.remove(variable));
    taken.remove(name);
    int number = number(name);
    if (number > 0) {
      gaps(stem(name)).add(number);
    }
    namesakes.merge(variable.name(), -1, Integer::sum);
  }

  /** Takes a name like this one that is not taken yet. */
  String fresh(String wanted) {
    int number = namesakes.merge(wanted, 1, Integer::sum);
    String name =
        number == 1 && !taken.contains(wanted) ? wanted : numbered(wanted, Math.max(2, number));
    take(name);
    return name;
  }

  /** The first free name with this stem, from this number on. */
  private String numbered(String stem, int least) {
    String name = stem + "_" + least;
    return taken.contains(name) ? stem + "_" + gaps(stem).higher(least) : name;
  }

  private void take(String name) {
    taken.add(name);
    int number = number(name);
    if (number > 0) {
      String stem = stem(name);
      gaps(stem).remove(number);
      if (!taken.contains(stem + "_" + (number + 1))) {
        gaps(stem).add(number + 1);
      }
    }
  }

  private NavigableSet<Integer> gaps(String stem) {
    return gaps.computeIfAbsent(stem, first -> new TreeSet<>());
  }

  /** The 2 of x_2, or 0 for a name with no such ending. */
  private static int number(String name) {
    int start = name.lastIndexOf('_') + 1;
    boolean numbered = start > 0 && NUMBER.matcher(name).region(start, name.length()).matches();
    return numbered ? Integer.parseInt(name, start, name.length(), 10) : 0;
  }

  private static String stem(String name) {
    return name.substring(0, name.lastIndexOf('_'));
  }
}
