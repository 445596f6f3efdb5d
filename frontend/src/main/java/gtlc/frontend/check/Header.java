package gtlc.frontend.check;

import gtlc.frontend.explain.Demand;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program.WrittenType;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code lambda} or a function definition whose annotations are read, but whose body is not yet
 * checked: recursive functions need one another's types first.
 */
record Header(Group form, List<Formal> formals, @Nullable WrittenType result, List<Datum> body) {
  /** The place is that of the annotation, if there is one. */
  record Formal(Datum whole, Datum name, Variable variable, Span place) {}

  // (lambda (formal ...) [: T] e ...)
  static Header ofLambda(Checker checker, Group form) {
    Keyword.LAMBDA.requirePartCount(form);
    if (form.get(1) instanceof Group formals) {
      return read(
          checker, Keyword.LAMBDA, form, formals(checker, Keyword.LAMBDA, formals.items()), 2);
    }
    throw Keyword.LAMBDA.malformed(form.get(1), "the parameters need brackets around them");
  }

  // (define (f formal ...) [: T] e ...)
  static Header ofDefinition(Checker checker, Group form) {
    Keyword.DEFINE.requirePartCount(form);
    List<Formal> formals = formals(checker, Keyword.DEFINE, ((Group) form.get(1)).from(1));
    return read(checker, Keyword.DEFINE, form, formals, 2);
  }

  // (let f ([x [: T] e] ...) [: T] e ...)
  static Header ofNamedLet(Checker checker, Group form, List<Binder> binders) {
    List<Formal> formals = new ArrayList<>();
    for (Binder binder : binders) {
      formals.add(formal(checker, binder.whole(), binder.name(), binder.annotation()));
    }
    return read(checker, Keyword.LET, form, formals, 3);
  }

  /** The parts of the form from the index on are the result type, if there is one, and the body. */
  private static Header read(
      Checker checker, Keyword keyword, Group form, List<Formal> formals, int index) {
    Datum colon = form.get(index);
    if (colon.isName(":") && form.size() > index + 2) {
      return new Header(
          form, formals, checker.types().read(form.get(index + 1)), form.from(index + 2));
    } else if (colon.isName(":") && checker.meaning(colon) instanceof Meaning.Form) {
      if (!isBoundIn(formals, ":")) {
        throw keyword.malformed(colon, "expected a result type and then a body after `:`");
      }
    } else if (TypeReader.isArrow(colon) && checker.meaning(colon) == null) {
      if (!isBoundIn(formals, colon.text())) {
        throw keyword.malformed(colon, "a result type follows `:`, not " + colon.quoted());
      }
    }
    return new Header(form, formals, null, form.from(index));
  }

  private static boolean isBoundIn(List<Formal> formals, String name) {
    return formals.stream().anyMatch(formal -> formal.name().isName(name));
  }

  // formal ::= x | [x] | [x : T]
  private static List<Formal> formals(Checker checker, Keyword keyword, List<Datum> written) {
    List<Formal> formals = new ArrayList<>();
    for (Datum formal : written) {
      List<Datum> parts = formal instanceof Group group ? group.items() : List.of(formal);
      boolean annotated = parts.size() == 3 && parts.get(1).isName(":");
      if (parts.size() != 1 && !annotated) {
        throw keyword.malformed(formal, "a parameter is `name` or `[name : Type]`");
      }
      formals.add(
          formal(
              checker,
              formal,
              Binder.requireName(keyword, parts.get(0)),
              annotated ? parts.get(2) : null));
    }
    return formals;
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
            ? checked.castTo(checker, declared.result())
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
    checker.origins().written(type, places);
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
