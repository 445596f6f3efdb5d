package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.explain.Demand;
import gtlc.frontend.explain.Respelling;
import gtlc.frontend.explain.Slips;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program.WrittenType;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@code lambda} or a function definition whose annotations are read, but whose body is not yet
 * checked: recursive functions need one another's types first.
 */
record Header(
    Group form,
    List<Formal> formals,
    @Nullable WrittenType result,
    List<Datum> body,
    @Nullable String slip) {
  /** The place is that of the annotation, if there is one. */
  record Formal(Datum whole, Datum name, Variable variable, Span place) {}

  // (lambda (formal ...) [: T] e ...)
  static Header ofLambda(Checker checker, Group form) {
    Keyword.LAMBDA.requirePartCount(form);
    if (form.get(1) instanceof Group formals) {
      return read(checker, Keyword.LAMBDA, form, formals);
    }
    throw Keyword.LAMBDA.malformed(form.get(1), "the parameters need brackets around them");
  }

  // (define (f formal ...) [: T] e ...)
  static Header ofDefinition(Checker checker, Group form) {
    Keyword.DEFINE.requirePartCount(form);
    return read(checker, Keyword.DEFINE, form, (Group) form.get(1));
  }

  // (let f ([x [: T] e] ...) [: T] e ...)
  static Header ofNamedLet(Checker checker, Group form, List<Binder> binders) {
    List<Formal> formals = new ArrayList<>();
    for (Binder binder : binders) {
      formals.add(formal(checker, binder.whole(), binder.name(), binder.annotation()));
    }
    return withBody(checker, Keyword.LET, form, formals, 3, null);
  }

  // formal ::= x | [x] | [x : T]
  private static Header read(Checker checker, Keyword keyword, Group form, Group list) {
    boolean startsWithName = keyword == Keyword.DEFINE;
    List<Datum> written = list.from(startsWithName ? 1 : 0);
    Diagnostic warning = checker.slips().inParameters(list, startsWithName);
    String slip = warning == null ? null : warning.hint();
    List<Rejection> faults = new ArrayList<>();
    List<Formal> formals = new ArrayList<>();
    for (Datum formal : written) {
      List<Datum> parts = formal instanceof Group group ? group.items() : List.of(formal);
      boolean annotated = parts.size() == 3 && parts.get(1).isName(":");
      if (parts.size() != 1 && !annotated) {
        Respelling.Annotation meant = Respelling.annotation(parts);
        String hint = slip != null || meant == null ? slip : meant.hint("[", "]");
        faults.add(keyword.malformed(formal, "a parameter is `name` or `[name : Type]`", hint));
      } else if (!parts.get(0).is(Datum.Kind.NAME)) {
        faults.add(Binder.notAName(keyword, parts.get(0)));
      } else {
        formals.add(formal(checker, formal, parts.get(0), annotated ? parts.get(2) : null));
      }
    }
    if (!faults.isEmpty()) {
      faults.subList(1, faults.size()).forEach(fault -> checker.report(fault.diagnostic()));
      checkBodyAlone(checker, keyword, form, written, formals);
      throw faults.get(0);
    } else if (warning != null) {
      checker.report(warning);
    }
    return withBody(checker, keyword, form, formals, 2, slip);
  }

  /**
   * Finds the errors in the body of a function with malformed parameters, whose names all count.
   */
  private static void checkBodyAlone(
      Checker checker, Keyword keyword, Group form, List<Datum> written, List<Formal> sound) {
    Map<String, Formal> all = new LinkedHashMap<>();
    sound.forEach(formal -> all.put(formal.name().text(), formal));
    for (Datum formal : written) {
      for (Datum part : formal instanceof Group group ? group.items() : List.of(formal)) {
        Datum name = Slips.beforeColon(part);
        if (name.is(Datum.Kind.NAME)) {
          all.putIfAbsent(name.text(), formal(checker, formal, name, null));
        }
      }
    }
    all.remove(":");
    try {
      withBody(checker, keyword, form, List.copyOf(all.values()), 2, null).infer(checker);
    } catch (Rejection malformed) {
      checker.report(malformed.diagnostic());
    }
  }

  /** The parts of the form from the index on are the result type, if there is one, and the body. */
  private static Header withBody(
      Checker checker,
      Keyword keyword,
      Group form,
      List<Formal> formals,
      int index,
      @Nullable String slip) {
    Datum colon = form.get(index);
    if (colon.isName(":") && form.size() > index + 2) {
      Datum next = form.get(index + 2);
      if (next.isArrow() && checker.meaning(next) == null && !isBoundIn(formals, next.text())) {
        String hint = Respelling.bracketsHint(form.items().subList(index + 1, form.size() - 1));
        throw keyword.malformed(
            next, "expected the body after the result type, got " + next.quoted(), hint);
      }
      return new Header(
          form, formals, checker.types().read(form.get(index + 1)), form.from(index + 2), slip);
    } else if (colon.isName(":") && checker.meaning(colon) instanceof Meaning.Form) {
      if (!isBoundIn(formals, ":")) {
        throw keyword.malformed(colon, "expected a result type and then a body after `:`");
      }
    } else if (colon.isArrow() && checker.meaning(colon) == null) {
      if (!isBoundIn(formals, colon.text())) {
        throw keyword.malformed(colon, "a result type follows `:`, not " + colon.quoted());
      }
    }
    return new Header(form, formals, null, form.from(index), slip);
  }

  private static boolean isBoundIn(List<Formal> formals, String name) {
    return formals.stream().anyMatch(formal -> formal.name().isName(name));
  }

  private static Formal formal(
      Checker checker, Datum whole, Datum name, @Nullable Datum annotation) {
    Type type = annotation == null ? Type.Dyn.DYN : checker.types().read(annotation).type();
    Datum place = annotation == null ? name : annotation;
    return new Formal(whole, name, new Variable(name.text(), type, name.span()), place.span());
  }

  /** The type that the annotations give, with {@code Dyn} for each that is left out. */
  Type.Function declaredType(Checker checker) {
    return type(checker, result == null ? Type.Dyn.DYN : result.type());
  }

  //           Γ, x : A … ⊢ e at B
  // ───────────────────────────────────────────
  //  Γ ⊢ (lambda ([x : A] …) : B e) : (A … -> B)
  Expr check(Checker checker, Type.Function declared) {
    Body checked = checkBody(checker);
    return lambda(
        declared,
        result == null
            ? checked.castTo(checker, declared.result(), null)
            : checked.at(checker, declared.result(), Demand.annotation(result.span())));
  }

  //           Γ, x : A … ⊢ e : B
  // ───────────────────────────────────────
  //  Γ ⊢ (lambda ([x : A] …) e) : (A … -> B)
  Expr infer(Checker checker) {
    if (result != null) {
      return check(checker, declaredType(checker));
    }
    Expr checked = checkBody(checker).toExpr();
    return lambda(type(checker, checked.type()), checked);
  }

  private Body checkBody(Checker checker) {
    int outside = checker.scope().mark();
    List<Datum> names = new ArrayList<>();
    for (Formal formal : formals) {
      checker.bind(formal.variable());
      names.add(formal.name());
    }
    Binder.requireDistinct(checker, names, "as a parameter");
    Body checked = Body.check(checker, body);
    checker.scope().restore(outside);
    return checked;
  }

  private Type.Function type(Checker checker, Type resultType) {
    List<Type> parameters = new ArrayList<>();
    List<Span> places = new ArrayList<>();
    for (Formal formal : formals) {
      parameters.add(formal.variable().type());
      places.add(formal.place());
    }
    Type.Function type = Type.function(parameters, resultType);
    if (result != null) {
      places.add(result.span());
    }
    checker.origins().written(type, places);
    if (slip != null) {
      checker.origins().misspelt(type, slip);
    }
    return type;
  }

  private Expr lambda(Type type, Expr checkedBody) {
    List<Variable> parameters = new ArrayList<>();
    List<Span> places = new ArrayList<>();
    for (Formal formal : formals) {
      parameters.add(formal.variable());
      places.add(formal.whole().span());
    }
    return new Expr.Lambda(
        form.span(), type, List.copyOf(parameters), List.copyOf(places), checkedBody);
  }
}
