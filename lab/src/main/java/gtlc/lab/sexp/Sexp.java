package gtlc.lab.sexp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Program text as a tree without positions, which can be cut up and laid out again.
 *
 * @param text an atom, or the opening bracket of a group
 * @param width the length when written on one line
 */
public record Sexp(String text, List<Sexp> items, int width) {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final Sexp DROP_NEXT = atom("#;");

  public static Sexp atom(String text) {
    return new Sexp(text, List.of(), text.length());
  }

  public static Sexp group(String opener, List<Sexp> items) {
    int width = items.isEmpty() ? 2 : 1;
    for (Sexp item : items) {
      width += item.width + 1;
    }
    return new Sexp(opener, List.copyOf(items), width);
  }

  public boolean isGroup() {
    return OPENERS.contains(text);
  }

  char closer() {
    return CLOSERS.charAt(OPENERS.indexOf(text));
  }

  /** The name that the group starts with, or else something that is no name. */
  public String head() {
    return items.isEmpty() ? "" : items.get(0).text;
  }

  public Sexp withItems(List<Sexp> others) {
    return group(text, others);
  }

  /** The forms of a text that the front end has accepted, without its comments. */
  public static List<Sexp> read(String text) {
    Deque<List<Sexp>> outer = new ArrayDeque<>();
    Deque<String> openers = new ArrayDeque<>();
    List<Sexp> items = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      char first = text.charAt(start);
      end = start + 1;
      if (first == ';' || (start == 0 && text.startsWith("#!"))) {
        end = endOfRun(text, start, "\r\n", false);
      } else if (text.startsWith("#|", start)) {
        end = endOfComment(text, start);
      } else if (text.startsWith("#;", start)) {
        end = start + 2;
        items.add(DROP_NEXT);
      } else if (OPENERS.indexOf(first) >= 0) {
        outer.push(items);
        openers.push(String.valueOf(first));
        items = new ArrayList<>();
      } else if (CLOSERS.indexOf(first) >= 0) {
        Sexp group = group(openers.pop(), items);
        items = outer.pop();
        add(group, items);
      } else if (!isSpace(first)) {
        end = endOfAtom(text, start);
        add(atom(text.substring(start, end)), items);
      }
    }
    return items;
  }

  private static void add(Sexp sexp, List<Sexp> items) {
    if (!items.isEmpty() && items.get(items.size() - 1).equals(DROP_NEXT)) {
      items.remove(items.size() - 1);
    } else {
      items.add(sexp);
    }
  }

  private static int endOfAtom(String text, int start) {
    if (text.charAt(start) != '"') {
      int rest = start + (text.startsWith("#\\", start) ? 3 : 1);
      return endOfRun(text, rest, OPENERS + CLOSERS + ";\"", true);
    }
    int end = start + 1;
    while (text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return end + 1;
  }

  private static int endOfRun(String text, int start, String stops, boolean stopAtSpace) {
    int end = start;
    while (end < text.length()
        && stops.indexOf(text.charAt(end)) < 0
        && !(stopAtSpace && isSpace(text.charAt(end)))) {
      end++;
    }
    return end;
  }

  private static int endOfComment(String text, int start) {
    int end = start + 2;
    for (int depth = 1; depth > 0; ) {
      int change = text.startsWith("#|", end) ? 1 : text.startsWith("|#", end) ? -1 : 0;
      depth += change;
      end += change == 0 ? 1 : 2;
    }
    return end;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
