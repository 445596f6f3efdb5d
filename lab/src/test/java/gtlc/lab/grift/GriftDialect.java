package gtlc.lab.grift;

import gtlc.driver.Driver;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Literals;
import gtlc.frontend.source.Source;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.Scope;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What Grift's compiler would refuse, as observed at its commit 5fa76f8. It reads text, and shares
 * no code with the translation. Where Grift's answer is not known, it refuses.
 */
public final class GriftDialect {
  private static final Set<String> ADDED_FORMS = words("define-type module let* when unless");
  private static final Set<String> ADDED_PRIMITIVES =
      words(
          "int? float? bool? char? unit? function? tuple? box? vector? binary-not flexpt fltruncate");
  private static final Set<String> BINDING_FORMS =
      words("define lambda let letrec repeat cond switch ann : tuple else");

  /** The forms whose parts are all expressions, or look so, and the primitives. */
  private static final Set<String> OPERATORS = operators();

  private static final Set<String> TYPE_WORDS =
      words("Dyn Int Float Bool Char Unit -> Tuple Ref Vect GRef GVect MRef MVect Rec");

  /** Racket's reader takes other characters for quotes, and other starts for numbers. */
  private static final Pattern NAME = Pattern.compile("(?![0-9+.#-])[!-~&&[^'`,|\\\\]]+");

  private final List<String> objections = new ArrayList<>();

  /** Each name means the datum that bound it. */
  private final Scope<Datum> scope = new Scope<>();

  private final Set<Datum> unmade = new HashSet<>();

  private GriftDialect() {}

  /** One line for each thing in a program that Grift would not take, or would take for another. */
  public static List<String> objections(String text) {
    return objections(Source.of("p.grift", text));
  }

  static List<String> objections(Source source) {
    List<Diagnostic> errors = Driver.typeCheck(source).diagnostics();
    return errors.isEmpty()
        ? Driver.walkData(source, data -> new GriftDialect().program(data))
        : errors.stream().map(error -> error.render().lines().findFirst().orElseThrow()).toList();
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  private static Set<String> operators() {
    Set<String> names = new HashSet<>(words("if and or begin time tuple-proj"));
    for (String kind : List.of("", "g", "m")) {
      words("box unbox box-set! vector vector-ref vector-set! vector-length")
          .forEach(form -> names.add(kind + form));
    }
    Stream.of(Primitive.values()).forEach(primitive -> names.add(primitive.spelling()));
    names.removeAll(ADDED_PRIMITIVES);
    return names;
  }

  private List<String> program(List<Datum> forms) {
    for (Datum form : forms) {
      if (head(form).equals("define")) {
        Datum name = ((Datum.Group) form).definedName();
        require(scope.lookup(name.text()) == null, name, "defined twice");
        bind(name);
      }
    }
    for (Datum form : forms) {
      if (!head(form).equals("define")) {
        expression(form);
      } else if (items(form).get(1) instanceof Datum.Group signature) {
        function(signature.from(1), from(form, 2));
      } else {
        typedBody(from(form, 2));
      }
    }
    return objections;
  }

  private void expression(Datum datum) {
    if (datum instanceof Datum.Atom atom) {
      atom(atom);
      return;
    }
    String head = head(datum);
    List<Datum> parts = items(datum);
    if (ADDED_FORMS.contains(head) && scope.lookup(head) == null) {
      object(datum, "no such form: " + head);
      return;
    }
    int outside = scope.mark();
    // A program that binds a keyword has its objection already, and the form may have any shape.
    switch (scope.lookup(head) == null ? head : "") {
      case "define" -> object(datum, "define inside a body");
      case "λ" -> object(datum, "not ASCII: λ");
      case "lambda" -> function(items(parts.get(1)), from(datum, 2));
      case "let" -> let(datum);
      case "letrec" -> letrec(datum);
      case "repeat" -> repeat(datum);
      case "cond" -> arms(from(datum, 1), this::expression);
      case "switch" -> {
        expression(parts.get(1));
        arms(from(datum, 2), keys -> {});
      }
      case "ann", ":" -> {
        expression(parts.get(1));
        type(parts.get(2));
      }
      case "tuple" -> {
        require(parts.size() > 1, datum, "an empty tuple is not Unit");
        from(datum, 1).forEach(this::expression);
      }
      default -> from(datum, OPERATORS.contains(head) ? 1 : 0).forEach(this::expression);
    }
    scope.restore(outside);
  }

  private void atom(Datum.Atom atom) {
    if (atom.is(Datum.Kind.NAME)) {
      Datum binder = scope.lookup(atom.text());
      String unbound = OPERATORS.contains(atom.text()) ? "a primitive as a value: " : "unbound: ";
      require(binder != null, atom, unbound + atom.text());
      require(!unmade.contains(binder), atom, "a letrec value uses a lambda beside it");
    } else if (Literals.value(atom) instanceof Literal.OfFloat number) {
      boolean isWhole = number.value() == Math.rint(number.value());
      require(
          !isWhole || atom.text().startsWith("#i"), atom, "a whole number without #i is an Int");
    } else if (Literals.value(atom) instanceof Literal.OfChar character) {
      require(character.codePoint() < 128, atom, "not ASCII: " + atom.text());
    }
  }

  private void function(List<Datum> formals, List<Datum> rest) {
    int outside = scope.mark();
    for (Datum formal : formals) {
      if (formal instanceof Datum.Group group) {
        require(group.size() == 3, formal, "a formal in brackets needs a type");
        bind(group.get(0));
        group.from(1).stream().skip(1).forEach(this::type);
      } else {
        bind(formal);
      }
    }
    typedBody(rest);
    scope.restore(outside);
  }

  // [: T] e ...
  private void typedBody(List<Datum> parts) {
    boolean isTyped = parts.size() > 2 && parts.get(0).isName(":");
    if (isTyped) {
      type(parts.get(1));
    }
    parts.subList(isTyped ? 2 : 0, parts.size()).forEach(this::expression);
  }

  private void let(Datum form) {
    if (!(items(form).get(1) instanceof Datum.Group bindings)) {
      object(form, "no named let");
      return;
    }
    bindings.items().forEach(binding -> typedBody(from(binding, 1)));
    bindings.items().forEach(binding -> bind(items(binding).get(0)));
    from(form, 2).forEach(this::expression);
  }

  private void letrec(Datum form) {
    List<Datum> lambdas = new ArrayList<>();
    List<Datum> others = new ArrayList<>();
    for (Datum binding : items(items(form).get(1))) {
      List<Datum> parts = items(binding);
      bind(parts.get(0));
      (head(parts.get(parts.size() - 1)).equals("lambda") ? lambdas : others).add(binding);
    }
    lambdas.forEach(binding -> typedBody(from(binding, 1)));
    lambdas.forEach(binding -> unmade.add(items(binding).get(0)));
    others.forEach(binding -> typedBody(from(binding, 1)));
    lambdas.forEach(binding -> unmade.remove(items(binding).get(0)));
    single(from(form, 2));
  }

  private void repeat(Datum form) {
    List<Datum> headers = items(form).subList(1, 3);
    from(headers.get(0), 1).forEach(this::expression);
    typedBody(from(headers.get(1), 1));
    headers.forEach(header -> bind(items(header).get(0)));
    single(from(form, 3));
  }

  private void arms(List<Datum> arms, Consumer<Datum> test) {
    arms.subList(0, arms.size() - 1).forEach(arm -> test.accept(items(arm).get(0)));
    arms.forEach(arm -> single(from(arm, 1)));
  }

  private void single(List<Datum> body) {
    require(body.size() == 1, body.get(0), "several expressions need a begin");
    body.forEach(this::expression);
  }

  /** The type checker has seen that each name is bound, and without define-type only Rec binds. */
  private void type(Datum type) {
    if (type instanceof Datum.Group group) {
      require(group.size() != 1, type, "an empty Tuple is not Unit");
      group.items().forEach(this::type);
    } else if (!TYPE_WORDS.contains(type.text())) {
      readable(type);
    }
  }

  private void bind(Datum name) {
    boolean isKeyword = BINDING_FORMS.contains(name.text()) || OPERATORS.contains(name.text());
    require(!isKeyword, name, "a keyword is bound: " + name.text());
    readable(name);
    scope.bind(name.text(), name);
  }

  private void readable(Datum name) {
    require(NAME.matcher(name.text()).matches(), name, "not a plain ASCII name: " + name.text());
  }

  private void require(boolean holds, Datum place, String objection) {
    if (!holds) {
      object(place, objection);
    }
  }

  private void object(Datum place, String objection) {
    objections.add(place.span() + ": " + objection);
  }

  private static List<Datum> items(Datum group) {
    return ((Datum.Group) group).items();
  }

  private static List<Datum> from(Datum group, int index) {
    return ((Datum.Group) group).from(index);
  }

  private static String head(Datum datum) {
    return datum instanceof Datum.Group group
            && group.size() > 0
            && group.get(0).is(Datum.Kind.NAME)
        ? group.get(0).text()
        : "";
  }
}
