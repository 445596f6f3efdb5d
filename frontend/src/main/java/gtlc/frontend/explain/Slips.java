package gtlc.frontend.explain;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.diagnostic.Plural;
import gtlc.frontend.read.Datum;
import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds annotations that the language reads as something else. A colon is a character of names like
 * any other, so {@code (x : Int)} is three parameters and {@code [x:Int]} is one without a type.
 */
public final class Slips {
  private static final int LONGEST_LIST_SHOWN = 8;
  private static final int MOST_WORDS = 20;

  private final Scope<?> types;
  private final UnboundNames unbound;

  public Slips(Scope<?> types, UnboundNames unbound) {
    this.types = types;
    this.unbound = unbound;
  }

  /** An annotation that is spread over some of the items of a list. */
  private record Found(int from, int to, Respelling.Annotation meant) {}

  /**
   * The warning for a list of parameters, if one is due. That of a definition starts with its name.
   */
  public @Nullable Diagnostic inParameters(Datum.Group list, boolean startsWithName) {
    List<Found> found = new ArrayList<>();
    int next = 0;
    while (next < list.size()) {
      Found slip = annotationAt(list.items(), next);
      if (slip != null) {
        found.add(slip);
      }
      next = slip == null ? next + 1 : slip.to();
    }
    if (found.isEmpty()) {
      return null;
    }
    Found first = found.get(0);
    boolean isOneName = first.to() == first.from() + 1;
    String hint =
        startsWithName && first.from() == 0
            ? "a value is defined without these brackets: (define " + first.meant() + " ...)"
            : (isOneName ? first.meant().fault() : "a typed parameter needs brackets of its own")
                + ": "
                + respelled(list, found);
    found.forEach(
        slip -> unbound.misspelt(slip.meant().name(), unbracketed(list.get(slip.from())), hint));
    Datum start = list.get(first.from());
    Span place = list.source().span(start.start(), list.get(first.to() - 1).end());
    String message =
        isOneName ? oneName(unbracketed(start)) : parameters(list.from(startsWithName ? 1 : 0));
    return Code.MISREAD_ANNOTATION.at(place, message).withHint(hint);
  }

  /**
   * The warning for the name of a binding such as {@code [x:Int 1]}, which is written between two
   * texts.
   */
  public @Nullable Diagnostic inBinding(Datum name, String before, String after) {
    Found slip = annotationAt(List.of(name), 0);
    if (slip == null) {
      return null;
    }
    String hint = slip.meant().hint(before, after);
    unbound.misspelt(slip.meant().name(), name, hint);
    return Code.MISREAD_ANNOTATION.at(name.span(), oneName(name)).withHint(hint);
  }

  /** The {@code x} of {@code x:Int}. Any other datum as it is. */
  public static Datum beforeColon(Datum name) {
    int colon = name.is(Datum.Kind.NAME) ? name.text().indexOf(':') : -1;
    return colon > 0
        ? new Datum.Atom(name.source(), name.start(), name.start() + colon, Datum.Kind.NAME)
        : name;
  }

  private @Nullable Found annotationAt(List<Datum> items, int from) {
    int to = from + width(items, from);
    while (to > from
        && to + 1 < Math.min(items.size(), from + MOST_WORDS)
        && items.get(to).isArrow()) {
      to += 2;
    }
    if (to == from || to > items.size()) {
      return null;
    }
    List<Datum> parts = new ArrayList<>(items.subList(from, to));
    parts.set(0, unbracketed(parts.get(0)));
    Respelling.Annotation meant = Respelling.annotation(parts);
    return meant == null || types.lookup(Respelling.firstName(meant.type())) == null
        ? null
        : new Found(from, to, meant);
  }

  /** How many items a name, a colon and a type take from here on. 0 if there is no colon. */
  private static int width(List<Datum> items, int from) {
    Datum name = unbracketed(items.get(from));
    String text = name.is(Datum.Kind.NAME) ? name.text() : "";
    if (text.indexOf(':') > 0) {
      return text.endsWith(":") ? 2 : 1;
    } else if (text.isEmpty() || from + 1 == items.size()) {
      return 0;
    }
    Datum next = items.get(from + 1);
    if (!next.source().text().startsWith(":", next.start())) {
      return 0;
    }
    return next.text().endsWith(":") ? 3 : 2;
  }

  private static Datum unbracketed(Datum formal) {
    return formal instanceof Datum.Group group && group.size() == 1 ? group.get(0) : formal;
  }

  /** All of the list, since square brackets in the place of its round ones would change nothing. */
  private static String respelled(Datum.Group list, List<Found> found) {
    List<String> items = new ArrayList<>();
    int next = 0;
    for (Found slip : found) {
      list.items()
          .subList(next, slip.from())
          .forEach(item -> items.add(Printable.name(item.text())));
      items.add("[" + slip.meant() + "]");
      next = slip.to();
    }
    list.from(next).forEach(item -> items.add(Printable.name(item.text())));
    return items.size() > LONGEST_LIST_SHOWN
        ? "(... [" + found.get(0).meant() + "] ...)"
        : "(" + String.join(" ", items) + ")";
  }

  private static String oneName(Datum name) {
    return name.quoted() + " is one name, not a name and a type";
  }

  private static String parameters(List<Datum> formals) {
    String count = "this function has " + Plural.of(formals.size(), "parameter");
    return formals.size() > LONGEST_LIST_SHOWN
        ? count + ", since the parts of this annotation count as such"
        : count + ": " + formals.stream().map(Datum::quoted).collect(Collectors.joining(", "));
  }
}
