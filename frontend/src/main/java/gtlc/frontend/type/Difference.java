package gtlc.frontend.type;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two corresponding parts that keep two types from being related.
 *
 * @param path the index of the part at each level on the way there. It is empty if the two differ
 *     at their heads, or if the search for the way was given up
 */
public record Difference(List<Integer> path, TypePair parts) {
  private static final int LEVELS_NAMED = 4;

  /** Where A ⊑ B first fails, if it does. */
  public static @Nullable Difference inPrecision(Type less, Type more) {
    return Relation.precision(Type::unfold).difference(less, more, Long.MAX_VALUE);
  }

  /** The place within one of the two types, as in "field 0 of the result". */
  public String placeIn(Type whole) {
    List<Type> levels = levels(whole);
    List<String> words = new ArrayList<>();
    for (int i = path.size() - 1; i >= 0 && words.size() < LEVELS_NAMED; i--) {
      words.add(partName(levels.get(i), path.get(i)));
    }
    String depth = path.size() > LEVELS_NAMED ? ", " + path.size() + " levels down" : "";
    return path.isEmpty() ? "a part" : String.join(" of ", words) + depth;
  }

  /** The types that the path goes through, from the whole one in. */
  List<Type> levels(Type whole) {
    List<Type> levels = new ArrayList<>();
    Type level = whole.unfold();
    for (int index : path) {
      levels.add(level);
      level = Types.parts(level).get(index).unfold();
    }
    return levels;
  }

  private static String partName(Type parent, int index) {
    if (parent instanceof Type.Function function) {
      return index < function.parameters().size() ? "parameter " + (index + 1) : "the result";
    }
    return parent instanceof Type.Store ? "the content" : "field " + index;
  }
}
