package gtlc.frontend.explain;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.diagnostic.Notations;
import gtlc.frontend.read.Datum;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Finds the paper's notation in a file of the surface language. Each of its symbols would be an
 * error of its own, so those in one pair of brackets, or on one line, give way to one that says
 * why.
 */
public final class PaperNotation {
  private static final int LONGEST_HEADING = 200;
  private static final String RENAME = "; or, to keep the paper's notation, name the file .cast";

  private final NavigableMap<Integer, List<Diagnostic>> errors = new TreeMap<>();
  private boolean hasComment;

  private PaperNotation() {}

  /** The errors to report, given those that the checker found in these forms. */
  public static List<Diagnostic> explain(List<Datum> forms, List<Diagnostic> found) {
    PaperNotation search = new PaperNotation();
    for (Diagnostic error : found) {
      search
          .errors
          .computeIfAbsent(error.span().startOffset(), first -> new ArrayList<>())
          .add(error);
    }
    int start = 0;
    for (int i = 1; i <= forms.size(); i++) {
      if (i == forms.size() || forms.get(i).span().line() > forms.get(i - 1).span().endLine()) {
        search.within(forms.subList(start, i), forms.get(start).start(), forms.get(i - 1).end());
        start = i;
      }
    }
    return search.errors.values().stream().flatMap(List::stream).toList();
  }

  private void within(List<Datum> items, int start, int end) {
    Map<Integer, List<Diagnostic>> inside = errors.subMap(start, end);
    if (inside.isEmpty()) {
      return;
    }
    boolean isComment = !items.isEmpty() && items.get(0).isName("--") && errors.containsKey(start);
    Diagnostic cause = isComment ? comment(items.get(0)) : cause(items, end);
    if (cause == null) {
      for (Datum item : items) {
        if (item instanceof Datum.Group group) {
          within(group.items(), group.start(), group.end());
        }
      }
      return;
    }
    inside.clear();
    if (!(isComment && hasComment)) {
      errors.put(start, List.of(cause));
    }
    hasComment |= isComment;
  }

  private static Diagnostic comment(Datum dashes) {
    return Code.SYNTAX
        .at(dashes.span(), "`--` starts a comment only in a .cast file")
        .withHint("write `;`" + RENAME);
  }

  private @Nullable Diagnostic cause(List<Datum> items, int end) {
    for (Datum item : items) {
      // A lambda is at fault by its shape. Any other symbol is a name that a program may bind.
      boolean isUnbound = errors.containsKey(item.start());
      if (item.is(Datum.Kind.NAME) && (isUnbound || item.equals(items.get(0)))) {
        String rest =
            item.source()
                .text()
                .substring(item.start(), Math.min(end, item.start() + LONGEST_HEADING));
        Diagnostic cause = lambda(item, rest);
        cause = cause == null && isUnbound ? operator(item) : cause;
        if (cause != null) {
          return cause;
        }
      }
    }
    return null;
  }

  private static @Nullable Diagnostic lambda(Datum keyword, String text) {
    Matcher heading = Notations.PAPER_LAMBDA.matcher(text);
    if (heading.lookingAt()) {
      String type =
          heading.group(2) == null ? null : Respelling.type(heading.group(2).replace("*", "Dyn"));
      String formal = type == null ? heading.group(1) : "[" + heading.group(1) + " : " + type + "]";
      return inPaper(keyword, "this lambda", "write (lambda (" + formal + ") ...)");
    }
    return Notations.NAMELESS_LAMBDA.matcher(text).lookingAt()
        ? Code.SYNTAX
            .at(keyword.span(), Notations.NO_INDICES)
            .withHint("name each parameter, as in (lambda (x) (lambda (y) x))")
        : null;
  }

  private static @Nullable Diagnostic operator(Datum name) {
    if (name.text().matches(".*(⟨|<[^<>]+[!?]>).*")) {
      return inPaper(
          name, "this cast", "write (ann e Dyn) for e⟨Int!⟩, and (ann e Int) for e⟨Int?⟩");
    }
    return name.text().matches(".*[·⋅∙].*")
        ? inPaper(name, "this application", "write (f a) for f · a")
        : null;
  }

  private static Diagnostic inPaper(Datum place, String subject, String spelling) {
    return Code.SYNTAX
        .at(place.span(), subject + " is in the paper's notation, not in the surface language")
        .withHint(spelling + RENAME);
  }
}
