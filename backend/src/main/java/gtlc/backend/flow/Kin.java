package gtlc.backend.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The families of tuples of one width that meet in some pool: the cases of one sum type. */
public final class Kin {
  private final Map<Family, List<Family>> relatives = new HashMap<>();

  Kin(List<Pool> meetings) {
    for (Pool pool : meetings) {
      Map<Integer, Family> firstOfTag = new HashMap<>();
      for (Family family : pool.families()) {
        Family first = firstOfTag.putIfAbsent(family.tag(), family);
        if (first != null) {
          join(first, family);
        }
      }
    }
  }

  /** The family itself included. All of them give the very same list. */
  public List<Family> of(Family family) {
    return relatives.getOrDefault(family, List.of(family));
  }

  @SuppressWarnings("ReferenceEquality")
  private void join(Family one, Family other) {
    List<Family> some = relatives.computeIfAbsent(one, first -> new ArrayList<>(List.of(one)));
    List<Family> more = relatives.computeIfAbsent(other, first -> new ArrayList<>(List.of(other)));
    if (some != more) {
      List<Family> larger = some.size() >= more.size() ? some : more;
      for (Family moved : larger == some ? more : some) {
        larger.add(moved);
        relatives.put(moved, larger);
      }
    }
  }
}
