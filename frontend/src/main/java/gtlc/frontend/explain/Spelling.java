package gtlc.frontend.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  /** Nobody types a longer name, and comparing it could be slow. */
  private static final int MAX_LENGTH = 100;

  private Spelling() {}

  /** The first of the candidates that take the fewest edits, if that is few enough. */
  static @Nullable String closest(String name, List<String> candidates) {
    for (int edits = 0; edits <= allowedEdits(name); edits++) {
      for (String candidate : candidates) {
        if (within(edits, name, 0, candidate, 0)) {
          return candidate;
        }
      }
    }
    return null;
  }

  public static boolean isClose(String name, String candidate) {
    return closest(name, List.of(candidate)) != null;
  }

  /** Any short name is an edit or two from any other, so those must match but for case. */
  private static int allowedEdits(String name) {
    return name.length() > MAX_LENGTH ? -1 : Math.min(2, name.length() / 3);
  }

  /** An edit adds, drops or changes a character, or swaps two. Letter case is ignored. */
  private static boolean within(int edits, String a, int fromA, String b, int fromB) {
    int i = fromA;
    int j = fromB;
    if (Math.abs((a.length() - i) - (b.length() - j)) > edits) {
      return false;
    }
    while (matches(a, i, b, j)) {
      i++;
      j++;
    }
    if (i >= a.length() || j >= b.length()) {
      return true;
    }
    return edits > 0
        && (within(edits - 1, a, i + 1, b, j + 1)
            || within(edits - 1, a, i + 1, b, j)
            || within(edits - 1, a, i, b, j + 1)
            || (matches(a, i, b, j + 1)
                && matches(a, i + 1, b, j)
                && within(edits - 1, a, i + 2, b, j + 2)));
  }

  private static boolean matches(String a, int i, String b, int j) {
    return i < a.length()
        && j < b.length()
        && Character.toLowerCase(a.charAt(i)) == Character.toLowerCase(b.charAt(j));
  }
}
