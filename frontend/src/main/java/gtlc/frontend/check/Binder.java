package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.explain.Habits;
import gtlc.frontend.explain.Respelling;
import gtlc.frontend.explain.Slips;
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

/**
 * The syntax {@code name [: T] e}, which all the forms that bind a value share. One that is
 * malformed is reported, and still binds its name: see Note [Errors have type Dyn].
 */
record Binder(
    Datum whole, Datum name, @Nullable Datum annotation, Datum value, boolean isMalformed) {
  static Binder of(Checker checker, Keyword keyword, Datum whole, List<Datum> parts) {
    String before = keyword == Keyword.DEFINE ? "(define " : "[";
    String after = keyword == Keyword.DEFINE ? " ...)" : " ...]";
    boolean annotated = parts.size() == 4 && parts.get(1).isName(":");
    if (parts.size() != 2 && !annotated) {
      Respelling.Annotation meant =
          parts.isEmpty() ? null : Respelling.annotation(parts.subList(0, parts.size() - 1));
      String hint = meant == null ? null : meant.hint(before, after);
      checker.report(
          keyword
              .malformed(whole, "expected `name value` or `name : Type value`", hint)
              .diagnostic());
      Datum name = parts.isEmpty() ? whole : Slips.beforeColon(parts.get(0));
      return meant == null
          ? malformed(name)
          : new Binder(whole, name, null, parts.get(parts.size() - 1), true);
    }
    Datum name = parts.get(0);
    if (!name.is(Datum.Kind.NAME)) {
      checker.report(notAName(keyword, name).diagnostic());
    }
    Diagnostic warning = annotated ? null : checker.slips().inBinding(name, before, after);
    if (warning != null) {
      checker.report(warning);
    }
    return new Binder(
        whole, name, annotated ? parts.get(2) : null, parts.get(parts.size() - 1), false);
  }

  /** Its value is {@code ()}, since nothing else can be taken for an expression. */
  private static Binder malformed(Datum name) {
    return new Binder(
        name,
        name,
        null,
        new Datum.Group(name.source(), name.start(), name.end(), List.of()),
        true);
  }

  static Binder bracketed(Checker checker, Keyword keyword, Datum binding) {
    if (binding instanceof Datum.Group group) {
      return of(checker, keyword, group, group.items());
    }
    throw unbracketed(keyword, binding);
  }

  static List<Binder> all(Checker checker, Keyword keyword, Datum written) {
    if (!(written instanceof Datum.Group bindings)) {
      throw keyword.malformed(written, "expected the bindings, in brackets");
    }
    List<Binder> binders = new ArrayList<>();
    for (Datum binding : bindings.items()) {
      // If even the first has no brackets, there is no telling the names from the values.
      if (binding instanceof Datum.Group || binders.isEmpty()) {
        binders.add(bracketed(checker, keyword, binding));
      } else {
        checker.report(unbracketed(keyword, binding).diagnostic());
        binders.add(malformed(binding));
      }
    }
    return binders;
  }

  private static Rejection unbracketed(Keyword keyword, Datum binding) {
    return keyword.malformed(binding, "a binding needs brackets of its own, as in [x 1]");
  }

  static Rejection notAName(Keyword keyword, Datum datum) {
    return keyword.malformed(datum, "expected a name, got " + datum.quoted());
  }

  static Datum requireName(Keyword keyword, Datum name) {
    if (!name.is(Datum.Kind.NAME)) {
      throw notAName(keyword, name);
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
      if (first != null && name.is(Datum.Kind.NAME)) {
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
    if (isMalformed) {
      checked = Checker.standIn(value);
    } else if (annotation != null) {
      checked = checker.at(checked, checker.types().read(annotation));
    }
    Variable variable = new Variable(name.text(), checked.type(), name.span());
    return new Expr.Binding(checker.boundaries().derived(variable, checked), checked);
  }
}
