package gtlc.frontend.type;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The texts of two types that a message sets against each other. Where names or abbreviation would
 * make two different types read alike, each shows only the way to a place where they differ.
 */
public record Contrast(String left, String right) {
  private static final String REST = "…";
  private static final int LONGEST_PART = 60;
  private static final int INNER_LEVELS = 2;

  /** Each cast of a program may ask, so the search has a bound. */
  private static final int SEARCH_STEPS = 1_000;

  /** For two types that are not the same. */
  public static Contrast of(Type a, Type b, TypeNames names) {
    Contrast plain = new Contrast(names.show(a), names.show(b));
    if (!plain.isBlurred()) {
      return plain;
    }
    Relation equality = Relation.equality(Type::unfold);
    // Each step through a deferred meet builds a part that is then kept.
    int most = Types.isDeferred(a) || Types.isDeferred(b) ? 0 : SEARCH_STEPS;
    Difference difference = equality.difference(a, b, most);
    if (difference != null) {
      return at(difference, a, b, names);
    }
    return equality.steps() > most ? new Contrast(plain.left, "another " + plain.right) : plain;
  }

  /** For two types whose difference is known. */
  public static Contrast at(Difference difference, Type a, Type b, TypeNames names) {
    Contrast plain = new Contrast(names.show(a), names.show(b));
    if (!plain.isBlurred()) {
      return plain;
    }
    Contrast parts = ofParts(difference, names);
    return new Contrast(wayTo(parts.left, difference, a, b), wayTo(parts.right, difference, b, a));
  }

  /** The two parts alone. They have different constructors, or different numbers of parts. */
  public static Contrast ofParts(Difference difference, TypeNames names) {
    Type a = difference.parts().left();
    Type b = difference.parts().right();
    Contrast texts = brief(a, b, names);
    texts = texts.isBlurred() ? brief(TypeNames.unnamed(a), TypeNames.unnamed(b), names) : texts;
    return texts.isBlurred() ? new Contrast(counted(a), counted(b)) : texts;
  }

  private boolean isBlurred() {
    return left.equals(right);
  }

  private static Contrast brief(Type a, Type b, TypeNames names) {
    return new Contrast(names.show(a, LONGEST_PART), names.show(b, LONGEST_PART));
  }

  private static String counted(Type type) {
    int parts = Types.parts(type).size();
    return type instanceof Type.Function
        ? withTexts(type, List.of((parts - 1) + " parameters", REST))
        : withTexts(type, List.of(type instanceof Type.Tuple ? parts + " fields" : REST));
  }

  private static String wayTo(String part, Difference difference, Type whole, Type other) {
    List<Type> levels = difference.levels(whole);
    if (levels.isEmpty() && Types.sameHead(whole.unfold(), other.unfold())) {
      return "(" + REST + " " + part + " " + REST + ")";
    }
    String text = part;
    int shown = Math.max(0, levels.size() - INNER_LEVELS);
    for (int i = levels.size() - 1; i >= shown; i--) {
      text = around(text, levels.get(i), difference.path().get(i));
    }
    text = shown > 1 ? "(" + REST + " " + text + " " + REST + ")" : text;
    return shown > 0 ? around(text, levels.get(0), difference.path().get(0)) : text;
  }

  /** The parent with this text at an index, and its other parts left out. */
  private static String around(String text, Type parent, int index) {
    int after = Types.parts(parent).size() - 1 - index;
    List<String> texts = new ArrayList<>(index > 0 ? List.of(REST, text) : List.of(text));
    texts.addAll(
        Collections.nCopies(Math.min(after, parent instanceof Type.Function ? 2 : 1), REST));
    return withTexts(parent, texts);
  }

  /** The constructor of a type, around texts in the place of its parts. */
  private static String withTexts(Type head, List<String> texts) {
    Map<Type, String> standIns = new LinkedHashMap<>();
    texts.forEach(text -> standIns.put(Type.ref(Type.Dyn.DYN), text));
    Type type = Types.withParts(head, List.copyOf(standIns.keySet()));
    return TypePrinter.print(type, standIns::get, Integer.MAX_VALUE);
  }
}
