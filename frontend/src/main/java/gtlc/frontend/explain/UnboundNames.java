package gtlc.frontend.explain;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.source.Printable;
import gtlc.frontend.tree.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The messages for names that are not in scope, each with its likeliest cause. */
public final class UnboundNames {
  /** The names compared with misspelt ones in one run: a bound, so that time stays linear. */
  private static final int COMPARISONS = 1_000_000;

  private static final int COMPARISONS_PER_NAME_AFTER_THAT = 200;

  /** The first top-level definition of each variable and of each type. */
  private final Map<String, Group> variables = new HashMap<>();

  private final Map<String, Group> types = new HashMap<>();

  /** The names of each {@code let} whose values are being checked. */
  private final Scope<Datum> awaited = new Scope<>();

  private int comparisonsLeft = COMPARISONS;

  public UnboundNames(List<Datum> program) {
    for (Datum datum : program) {
      if (datum instanceof Group form) {
        Datum name = form.definedName();
        if (name != null && form.get(0).isName("define")) {
          variables.putIfAbsent(name.text(), form);
        } else if (name != null && form.get(0).isName("define-type")) {
          types.putIfAbsent(name.text(), form);
        }
      }
    }
  }

  /** Notes that a {@code let} will bind these names; gives the mark to pass to {@link #arrive}. */
  public int awaitLet(List<Datum> names) {
    int mark = awaited.mark();
    for (Datum name : names) {
      awaited.bind(name.text(), name);
    }
    return mark;
  }

  public void arrive(int mark) {
    awaited.restore(mark);
  }

  public Diagnostic variable(Datum name, Scope<?> scope) {
    String text = name.text();
    Diagnostic error = Code.UNBOUND_NAME.at(name.span(), name.quoted() + " is not defined");
    Datum sibling = awaited.lookup(text);
    Group definition = variables.get(text);
    if (sibling != null) {
      return error
          .withNote("a `let` binds it here, but only for its body", sibling.span())
          .withHint("nest one `let` in another, or use `letrec` for recursion");
    } else if (definition != null && definition.start() < name.start()) {
      return error
          .withNote("a value is not in scope in its own definition", definition.get(1).span())
          .withHint("a recursive function is written (define (name formal ...) e ...)");
    } else if (definition != null) {
      return definedLater(error, definition)
          .withHint("move the definition up; only consecutive functions can refer to later ones");
    }
    Diagnostic habit = Habits.inExpression(name);
    return habit != null ? habit : suggest(error, text, scope, Habits.variableHint(text));
  }

  public Diagnostic type(Datum name, Scope<?> scope) {
    String text = name.text();
    Diagnostic error = Code.UNBOUND_TYPE.at(name.span(), name.quoted() + " is not a type");
    Group definition = types.get(text);
    if (definition != null && definition.start() > name.start()) {
      return definedLater(error, definition).withHint("move the definition up");
    }
    Diagnostic habit = Habits.inType(name);
    return habit != null ? habit : suggest(error, text, scope, Habits.typeHint(text));
  }

  private static Diagnostic definedLater(Diagnostic error, Group definition) {
    return error.withNote("it is defined later, here", definition.get(1).span());
  }

  private Diagnostic suggest(Diagnostic error, String name, Scope<?> scope, @Nullable String hint) {
    if (hint != null) {
      return error.withHint(hint);
    }
    List<String> candidates =
        scope.innermost(Math.max(comparisonsLeft, COMPARISONS_PER_NAME_AFTER_THAT));
    comparisonsLeft -= candidates.size();
    String closest = Spelling.closest(name, candidates);
    return closest == null
        ? error
        : error.withHint("did you mean " + Printable.quote(closest) + "?");
  }
}
