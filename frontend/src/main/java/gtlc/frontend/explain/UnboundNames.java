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

  /** The first definition of each name in the module, and in each body that is being checked. */
  private final Scope<Group> variables = new Scope<>();

  private final Map<String, Group> types = new HashMap<>();
  private final OtherModules others;

  /** The names of each {@code let} whose values are being checked. */
  private final Scope<Datum> awaited = new Scope<>();

  /** A binding such as {@code x:Int}, and how to spell it. */
  private record Misspelt(Datum binding, String hint) {}

  private final Map<String, Misspelt> misspelt = new HashMap<>();
  private int comparisonsLeft = COMPARISONS;

  public UnboundNames(OtherModules others) {
    this.others = others;
  }

  public OtherModules others() {
    return others;
  }

  /** Notes what these forms will define; gives the mark to pass to {@link #forget}. */
  public int expect(List<Datum> forms) {
    int mark = variables.mark();
    for (int i = forms.size() - 1; i >= 0; i--) {
      if (forms.get(i) instanceof Group form) {
        Datum name = form.definedName();
        if (name != null && form.get(0).isName("define")) {
          variables.bind(name.text(), form);
        } else if (name != null && form.get(0).isName("define-type")) {
          types.put(name.text(), form);
        }
      }
    }
    return mark;
  }

  public void forget(int mark) {
    variables.restore(mark);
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

  /** Notes that a binding was meant to be of another name. */
  void misspelt(String meant, Datum binding, String hint) {
    if (!binding.isName(meant)) {
      misspelt.put(meant, new Misspelt(binding, hint));
    }
  }

  /** The form that will define the name, further on in this module or in a body around it. */
  public @Nullable Group laterDefinition(Datum name) {
    Group definition = variables.lookup(name.text());
    return definition != null && definition.start() > name.start() ? definition : null;
  }

  public Diagnostic variable(Datum name, Scope<?> scope) {
    String text = name.text();
    Diagnostic error = Code.UNBOUND_NAME.at(name.span(), name.quoted() + " is not defined");
    Datum sibling = awaited.lookup(text);
    Group definition = variables.lookup(text);
    Misspelt slip = misspelt.get(text);
    if (slip != null && scope.lookup(slip.binding().text()) != null) {
      return error
          .withNote("this binds the name " + slip.binding().quoted(), slip.binding().span())
          .withHint(slip.hint());
    } else if (sibling != null) {
      return error
          .withNote("a `let` binds it here, but only for its body", sibling.span())
          .withHint("use `let*` to bind one after another, or `letrec` for recursion");
    } else if (definition != null && definition.start() < name.start()) {
      return error
          .withNote("a value is not in scope in its own definition", definition.get(1).span())
          .withHint("a recursive function is written (define (name formal ...) e ...)");
    } else if (definition != null) {
      return definedLater(error, definition)
          .withHint("move the definition up; only consecutive functions can refer to later ones");
    }
    Diagnostic known = others.explain(name, Code.UNBOUND_NAME, error);
    known = known != null ? known : Habits.inExpression(name);
    return known != null ? known : suggest(error, text, scope, Habits.variableHint(text));
  }

  public Diagnostic type(Datum name, Scope<?> scope) {
    String text = name.text();
    Diagnostic error = Code.UNBOUND_TYPE.at(name.span(), name.quoted() + " is not a type");
    Group definition = types.get(text);
    if (definition != null && definition.start() > name.start()) {
      return definedLater(error, definition).withHint("move the definition up");
    }
    Diagnostic known = others.explain(name, Code.UNBOUND_TYPE, error);
    known = known != null ? known : Habits.curlyQuotes(name);
    return known != null ? known : suggest(error, text, scope, Habits.typeHint(text));
  }

  public Diagnostic export(Datum name, Scope<?> values, Scope<?> typeNames) {
    Diagnostic error =
        Code.UNBOUND_NAME.at(
            name.span(),
            name.quoted() + " is exported, but is not defined in this module or imported");
    Diagnostic asValue = suggest(error, name.text(), values, null);
    return asValue.hint() != null ? asValue : suggest(error, name.text(), typeNames, null);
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
