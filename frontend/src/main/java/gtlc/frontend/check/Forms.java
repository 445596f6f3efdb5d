package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.explain.Spelling;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;

/** The rules of the forms of a module or a body. Each sees the definitions before it. */
final class Forms {
  private final Checker checker;
  private final List<Datum> data;
  private final List<Program.Form> forms = new ArrayList<>();
  private final boolean isTopLevel;
  private int next;

  private Forms(Checker checker, List<Datum> data, boolean isTopLevel) {
    this.checker = checker;
    this.data = data;
    this.isTopLevel = isTopLevel;
  }

  static List<Program.Form> ofProgram(Checker checker, List<Datum> data) {
    var unused = checker.unbound().expect(data);
    return new Forms(checker, data, true).check();
  }

  /** Those before the last. They define no type, and their results are not printed. */
  static List<Program.Form> ofBody(Checker checker, List<Datum> data) {
    return new Forms(checker, data, false).check();
  }

  private List<Program.Form> check() {
    while (next < data.size()) {
      Datum datum = data.get(next);
      if (isFunction(datum)) {
        functions();
      } else if (isTopLevel && datum.isName("#lang") && checker.meaning(datum) == null) {
        langLine(datum);
      } else {
        single(datum);
        next++;
      }
    }
    return List.copyOf(forms);
  }

  private void single(Datum datum) {
    Keyword keyword = checker.keyword(datum);
    if (keyword != Keyword.DEFINE && !(isTopLevel && keyword == Keyword.DEFINE_TYPE)) {
      forms.add(new Program.Result(checker.check(datum)));
      return;
    }
    Group form = (Group) datum;
    try {
      if (keyword == Keyword.DEFINE) {
        // (define x [: T] e)
        Binder binder = Binder.of(keyword, form, form.from(1));
        Expr.Binding binding = binder.check(checker);
        checker.bind(binding.variable());
        forms.add(new Program.Define(binding));
      } else {
        // (define-type X T)
        keyword.requirePartCount(form);
        checker.types().define(Binder.requireName(keyword, form.get(1)), form.get(2));
      }
    } catch (Rejection malformed) {
      checker.report(malformed.diagnostic());
      bindIfDefinition(checker, form);
    }
  }

  // (define (f formal ...) [: T] e ...) ...
  private void functions() {
    List<Group> run = new ArrayList<>();
    while (next < data.size() && isFunction(data.get(next))) {
      run.add((Group) data.get(next++));
    }
    // The names come first, without their types: one of them may shadow the `:` of a header.
    for (Group form : run) {
      Datum name = form.definedName();
      if (name != null) {
        checker.bind(name, Type.Dyn.DYN);
      }
    }
    RecursiveGroup group = new RecursiveGroup(checker);
    for (Group form : run) {
      try {
        Datum name = Binder.requireName(Keyword.DEFINE, ((Group) form.get(1)).get(0));
        group.declare(name, Header.ofDefinition(checker, form));
      } catch (Rejection malformed) {
        checker.report(malformed.diagnostic());
      }
    }
    forms.add(new Program.Functions(group.check("among consecutive function definitions")));
  }

  private boolean isFunction(Datum datum) {
    return checker.keyword(datum) == Keyword.DEFINE
        && datum instanceof Group form
        && form.size() > 1
        && form.get(1) instanceof Group signature
        && signature.size() > 0;
  }

  private void langLine(Datum lang) {
    Span span = lang.span();
    checker.report(
        Code.UNSUPPORTED
            .at(span, "a `#lang` line belongs to Racket, and is not part of this language")
            .withHint("delete the line"));
    while (next < data.size() && data.get(next).span().line() == span.line()) {
      next++;
    }
  }

  /** Rejects a definition or a module that stands where an expression must. */
  static Expr misplaced(Checker checker, Group form, Keyword keyword) {
    bindIfDefinition(checker, form);
    String place =
        keyword == Keyword.MODULE
            ? "as the whole of a file"
            : keyword == Keyword.DEFINE
                ? "at the top level, or in a body before its last expression"
                : "at the top level";
    String hint =
        keyword == Keyword.MODULE
            ? "move the other forms inside it, or give it a file of its own"
            : keyword == Keyword.DEFINE
                ? "a definition has no value: follow it with an expression, as in (begin (define x 1) x)"
                : "move it before the form that it is in";
    return checker.fail(
        form,
        Code.MALFORMED_FORM
            .at(form.span(), form.get(0).quoted() + " is allowed only " + place)
            .withHint(hint));
  }

  /** Binds the name of a rejected definition, so that its uses are not errors as well. */
  static void bindIfDefinition(Checker checker, Group form) {
    Datum name = form.definedName();
    String head = form.get(0).text();
    if (name != null && Spelling.isClose(head, "define-type")) {
      checker.types().bind(name.text(), Type.Dyn.DYN);
    } else if (name != null && Spelling.isClose(head, "define")) {
      checker.bind(name, Type.Dyn.DYN);
    }
  }
}
