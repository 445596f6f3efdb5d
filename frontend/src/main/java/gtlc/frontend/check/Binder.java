package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.explain.Habits;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The syntax {@code name [: T] e}, which all the forms that bind a value share. */
record Binder(Datum whole, Datum name, @Nullable Datum annotation, Datum value) {
  static Binder of(Keyword keyword, Datum whole, List<Datum> parts) {
    boolean annotated = parts.size() == 4 && parts.get(1).isName(":");
    if (parts.size() != 2 && !annotated) {
      throw keyword.malformed(whole, "expected `name value` or `name : Type value`");
    }
    Datum name = requireName(keyword, parts.get(0));
    return new Binder(whole, name, annotated ? parts.get(2) : null, parts.get(parts.size() - 1));
  }

  static Binder bracketed(Keyword keyword, Datum binding) {
    if (binding instanceof Datum.Group group) {
      return of(keyword, group, group.items());
    }
    throw keyword.malformed(binding, "a binding needs brackets of its own, as in [x 1]");
  }

  static List<Binder> all(Keyword keyword, Datum written) {
    if (!(written instanceof Datum.Group bindings)) {
      throw keyword.malformed(written, "expected the bindings, in brackets");
    }
    List<Binder> binders = new ArrayList<>();
    for (Datum binding : bindings.items()) {
      binders.add(bracketed(keyword, binding));
    }
    return binders;
  }

  static Datum requireName(Keyword keyword, Datum name) {
    if (!name.is(Datum.Kind.NAME)) {
      throw keyword.malformed(name, "expected a name, got " + name.quoted());
    }
    return name;
  }

  /**
   * Reports each name that comes a second time, and gives it the type Dyn, as either may be meant.
   */
  static void requireDistinct(Checker checker, List<Datum> names, String where) {
    if (names.size() < 2) {
      return;
    }
    Map<String, Datum> seen = new HashMap<>();
    for (Datum name : names) {
      Datum first = seen.putIfAbsent(name.text(), name);
      if (first != null) {
        checker.report(
            Code.DUPLICATE_NAME
                .at(name.span(), name.quoted() + " is bound twice " + where)
                .withNote("it is first bound here", first.span())
                .withHint(name.isName(":") ? Habits.BRACKET_FORMALS : "rename one of them"));
        checker.bind(name, Type.Dyn.DYN);
        if (name.isName(":")) {
          return; // The names around it are types, which may repeat for the same reason.
        }
      }
    }
  }

  //  Γ ⊢ e at T              Γ ⊢ e : A
  // ─────────────────       ───────────────
  //  [x : T e] binds T       [x e] binds A
  Expr.Binding check(Checker checker) {
    Expr checked = checker.check(value);
    if (annotation != null) {
      checked = checker.at(checked, checker.types().read(annotation));
    }
    Variable variable = new Variable(name.text(), checked.type(), name.span());
    return new Expr.Binding(checker.boundaries().derived(variable, checked), checked);
  }
}
