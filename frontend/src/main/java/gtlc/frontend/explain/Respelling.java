package gtlc.frontend.explain;

import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.read.DataBuilder;
import gtlc.frontend.read.Datum;
import gtlc.frontend.source.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what an annotation was meant to be, from one that is spaced or bracketed wrongly. */
public final class Respelling {
  /** Nobody reads a longer hint, and to work one out could be slow. */
  private static final int LONGEST = 300;

  private static final Pattern ANNOTATION =
      Pattern.compile("([^\\s:]++)\\s*+(:*+)\\s*+(.++)", Pattern.DOTALL);
  private static final Set<String> CONSTRUCTORS =
      Set.of("Tuple", "Ref", "Vect", "MRef", "MVect", "GRef", "GVect", "Rec");
  private static final String ARROW = "->";
  private static final String BRACKETS = "this type needs brackets of its own";

  private Respelling() {}

  /** {@code name : type}, and what was wrong with the way that it was written. */
  public record Annotation(String name, String type, String fault) {
    @Override
    public String toString() {
      return name + " : " + type;
    }

    /** For a hint that shows it between two texts. */
    public String hint(String before, String after) {
      return fault + ": " + before + this + after;
    }
  }

  /** The annotation that these parts seem to be, as {@code x: Int} or {@code g : Int -> Int} do. */
  public static @Nullable Annotation annotation(List<Datum> parts) {
    if (parts.isEmpty() || !parts.get(0).is(Datum.Kind.NAME) || isLong(parts)) {
      return null;
    }
    Matcher words =
        ANNOTATION.matcher(parts.stream().map(Datum::text).collect(Collectors.joining(" ")));
    if (!words.matches()) {
      return null;
    }
    List<Datum> items = read(words.group(3));
    String type = type(items);
    boolean hasColon = !words.group(2).isEmpty();
    if (type == null || !(hasColon || Character.isUpperCase(firstName(type).charAt(0)))) {
      return null;
    }
    String fault =
        items.size() > 1
            ? BRACKETS
            : words.group(2).length() == 1
                ? "the colon needs a space on each side"
                : "a type follows one colon";
    return new Annotation(words.group(1), type, fault);
  }

  /** The hint for several data that should have been one type, if they can be. */
  public static @Nullable String bracketsHint(List<Datum> items) {
    String type = items.size() > 1 ? type(items) : null;
    return type == null ? null : BRACKETS + ": " + type;
  }

  /** The first word of a type that is no arrow. */
  static String firstName(String type) {
    return Stream.of(type.split("[()\\[\\]{}\\s]+", -1))
        .filter(word -> !word.isEmpty() && !word.equals(ARROW))
        .findFirst()
        .orElse("Unit");
  }

  private static boolean isLong(List<Datum> data) {
    return data.get(data.size() - 1).end() - data.get(0).start() > LONGEST;
  }

  private static List<Datum> read(String text) {
    try {
      return DataBuilder.read(Source.of("", text.replace("->", " -> ")));
    } catch (Rejection noType) {
      return List.of();
    }
  }

  static @Nullable String type(String text) {
    return type(read(text));
  }

  /**
   * The one type that the items stand for. Arrows group to the right, or stand first as in Racket.
   */
  public static @Nullable String type(List<Datum> items) {
    List<String> words = words(items);
    return words == null ? null : oneType(words);
  }

  /**
   * The types of a function's parameters and then of its result, if the items stand for such a
   * type.
   */
  static @Nullable List<String> signature(List<Datum> items, int arity) {
    List<String> words =
        words(
            items.size() == 1 && items.get(0) instanceof Datum.Group group ? group.items() : items);
    if (words == null) {
      return null;
    }
    // In Haskell an arrow follows each parameter.
    boolean isCurried =
        arity > 1 && words.size() == 2 * arity + 1 && Collections.frequency(words, ARROW) == arity;
    return isCurried
        ? words.stream().filter(word -> !word.equals(ARROW)).toList()
        : aroundArrow(words);
  }

  /** Each item as a type or as an arrow. Null if one is neither. */
  private static @Nullable List<String> words(List<Datum> items) {
    if (items.isEmpty() || isLong(items)) {
      return null;
    }
    List<String> words = new ArrayList<>();
    for (Datum item : items) {
      String word =
          item instanceof Datum.Group group
              ? group.size() == 0 ? "()" : type(group.items())
              : item.text();
      if (word == null
          || item.isName(":")
          || !(item instanceof Datum.Group || item.is(Datum.Kind.NAME))) {
        return null;
      }
      words.add(item.isArrow() ? ARROW : word);
    }
    return words;
  }

  private static @Nullable String oneType(List<String> words) {
    if (words.contains(ARROW)) {
      List<String> parts = aroundArrow(words);
      if (parts == null) {
        return null;
      }
      int last = parts.size() - 1;
      return "("
          + (String.join(" ", parts.subList(0, last)) + " -> " + parts.get(last)).strip()
          + ")";
    } else if (words.size() <= 1) {
      return words.isEmpty() ? null : words.get(0);
    }
    return CONSTRUCTORS.contains(words.get(0)) ? "(" + String.join(" ", words) + ")" : null;
  }

  private static @Nullable List<String> aroundArrow(List<String> words) {
    int arrow = words.indexOf(ARROW);
    if (arrow < 0) {
      return null;
    }
    List<String> before = words.subList(0, arrow);
    List<String> after = words.subList(arrow + 1, words.size());
    String result = oneType(after);
    if (result == null) {
      return arrow == 0 && after.size() > 1 && !after.contains(ARROW) ? after : null;
    }
    String single = oneType(before);
    return Stream.concat(single == null ? before.stream() : Stream.of(single), Stream.of(result))
        .toList();
  }
}
