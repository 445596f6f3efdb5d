package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.explain.Respelling;
import gtlc.frontend.explain.Signature;
import gtlc.frontend.explain.Spelling;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
      if (skipsSignature(Set.of())) {
        continue;
      }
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
    if (keyword == Keyword.DEFINE) {
      // (define x [: T] e)
      Expr.Binding binding = Binder.of(checker, keyword, form, form.from(1)).check(checker);
      checker.bind(binding.variable());
      forms.add(new Program.Define(binding));
    } else {
      typeDefinition(form);
    }
  }

  // (define-type X T)
  private void typeDefinition(Group form) {
    try {
      String brackets = form.size() > 3 ? Respelling.bracketsHint(form.from(2)) : null;
      if (brackets != null) {
        throw Keyword.DEFINE_TYPE.malformed(form, "expected one type after the name", brackets);
      }
      Keyword.DEFINE_TYPE.requirePartCount(form);
      checker.types().define(Binder.requireName(Keyword.DEFINE_TYPE, form.get(1)), form.get(2));
    } catch (Rejection malformed) {
      checker.report(malformed.diagnostic());
      bindIfDefinition(checker, form);
    }
  }

  /**
   * Reports a signature and passes over it, so that the functions around it still see one another.
   * With a name that is in scope, or about to be, it is an expression like any other.
   */
  private boolean skipsSignature(Set<String> aboutToBeBound) {
    Signature signature = Signature.at(data, next);
    if (signature == null || !(checker.scope().lookup(":") instanceof Meaning.Form)) {
      return false;
    }
    Datum name = signature.name();
    if (checker.meaning(name) == null && !aboutToBeBound.contains(name.text())) {
      Group definition = checker.unbound().laterDefinition(name);
      Diagnostic plain = checker.unbound().variable(name, checker.scope());
      if (definition == null && (!isTopLevel || plain.hint() != null)) {
        return false;
      }
      checker.report(signature.error(definition));
      next += signature.width();
      return true;
    }
    if (aboutToBeBound.isEmpty()
        && checker.keyword(data.get(next)) == Keyword.ANN
        && next + 1 < data.size()
        && checker.keyword(data.get(next + 1)) == Keyword.DEFINE
        && data.get(next + 1) instanceof Group definition) {
      Datum defined = definition.definedName();
      if (defined != null && defined.isName(name.text())) {
        checker.report(signature.warning(definition));
      }
    }
    return false;
  }

  // (define (f formal ...) [: T] e ...) ...
  private void functions() {
    List<Group> run = new ArrayList<>();
    Set<String> names = new HashSet<>();
    while (next < data.size()) {
      if (isFunction(data.get(next))) {
        Group form = (Group) data.get(next++);
        run.add(form);
        names.add(((Group) form.get(1)).get(0).text());
      } else if (!skipsSignature(names)) {
        break;
      }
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
