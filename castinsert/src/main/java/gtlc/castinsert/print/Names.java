package gtlc.castinsert.print;

import gtlc.frontend.tree.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names variables for printing, so that none hides another: a second x in scope is x_2. */
final class Names {
  private final Map<Variable, String> names = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  /** The variable's spelling. This brings it into scope, if it is not there yet. */
  String of(Variable variable) {
    return Spelling.name(names.computeIfAbsent(variable, unnamed -> fresh(variable.name())));
  }

  List<Variable> inScope() {
    return List.copyOf(names.keySet());
  }

  /** Takes the variable out of scope, which frees its name. */
  void release(Variable variable) {
    taken.remove(names.remove(variable));
    namesakes.merge(variable.name(), -1, Integer::sum);
  }

  /** Takes a name like this one that is not taken yet. */
  String fresh(String wanted) {
    int number = namesakes.merge(wanted, 1, Integer::sum);
    String name = number == 1 ? wanted : wanted + "_" + number;
    while (!taken.add(name)) {
      name = wanted + "_" + ++number;
    }
    return name;
  }
}
