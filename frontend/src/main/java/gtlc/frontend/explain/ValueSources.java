package gtlc.frontend.explain;

import gtlc.frontend.diagnostic.Diagnostic.Note;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The expressions inside a {@code let}, a {@code begin} or a conditional that may give its value.
 *
 * @param more how many there are besides these
 */
record ValueSources(List<Span> spans, int more) {
  static final ValueSources NONE = new ValueSources(List.of(), 0);

  private static final int MOST_SHOWN = 8;

  /** Of several arms, those are left out whose value is known to be of a harmless type. */
  static ValueSources of(Expr whole, Predicate<Type> isHarmless) {
    if (whole.tails().isEmpty()) {
      return NONE;
    }
    List<Expr> all = new ArrayList<>();
    collect(whole, all);
    List<Expr> suspects = new ArrayList<>(all);
    if (all.size() > 1) {
      suspects.removeIf(arm -> isHarmless.test(uncast(arm).type()));
    }
    List<Span> spans = new ArrayList<>();
    for (Expr source : suspects.isEmpty() ? all : suspects) {
      if (!source.span().equals(whole.span())) {
        spans.add(source.span());
      }
    }
    int shown = Math.min(spans.size(), MOST_SHOWN);
    return new ValueSources(List.copyOf(spans.subList(0, shown)), spans.size() - shown);
  }

  private static void collect(Expr expr, List<Expr> found) {
    List<Expr> tails = expr.tails();
    if (tails.isEmpty()) {
      found.add(expr);
    }
    for (Expr tail : tails) {
      collect(tail, found);
    }
  }

  private static Expr uncast(Expr expr) {
    return expr instanceof Expr.At at ? uncast(at.operand()) : expr;
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    for (Span span : spans) {
      String first =
          spans.size() == 1
              ? "the value comes from this expression"
              : "the value comes from one of " + (spans.size() + more) + " arms: this one";
      notes.add(new Note(notes.isEmpty() ? first : "or this one", span));
    }
    if (more > 0) {
      notes.add(new Note("or a later one", null));
    }
    return notes;
  }
}
