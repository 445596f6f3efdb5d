package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.BOOL;
import static gtlc.frontend.type.Type.Dyn.DYN;
import static gtlc.lab.features.Feature.IO;
import static gtlc.lab.features.Feature.PRIMITIVE_VALUES;
import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.each;
import static gtlc.lab.sexp.Syntax.form;
import static gtlc.lab.sexp.Syntax.let;

import gtlc.frontend.tree.Primitive;
import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import gtlc.lab.generate.draw.StructureVisitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A function that is given values of a few types in Dyn, and asks what they are before it uses
 * them. It tracks what each arm can be reached with, which is the most that a compiler may
 * conclude.
 */
final class TypeTests {
  /** One of the values that are passed. A tuple has the number in its first field. */
  private record Case(int number, Type type, String value) {}

  /** Whether a test can give the answer while the variable holds the case. */
  private interface Possibility {
    boolean allows(String variable, Case held, boolean answer);
  }

  private record Test(String text, Possibility meaning) {
    Test written(String otherwise) {
      return new Test(otherwise, meaning);
    }
  }

  private final Draft draft;
  private final Dice dice;
  private final List<Case> cases = new ArrayList<>();

  /** The bindings of helpers and of answers that are kept for later. None uses another. */
  private final List<String> bindings = new ArrayList<>();

  TypeTests(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
  }

  String dispatch(Type type, Scope scope, int size) {
    for (int i = dice.number(1, 2, 2, 3, 3, 5); i > 0; i--) {
      cases.add(make(cases.size(), scope));
    }
    Map<String, List<Case>> possible = new LinkedHashMap<>();
    for (int i = dice.number(1, 1, 2); i > 0; i--) {
      possible.put(draft.fresh("d"), cases);
    }
    List<String> variables = List.copyOf(possible.keySet());
    String choice = decide(possible, type, scope, size, dice.between(1, 2));
    String lambda = form("lambda", form(variables), form("let", form(bindings), choice));
    String function = draft.fresh("f");
    int way = dice.below(4);
    List<String> calls = new ArrayList<>();
    for (Case first : cases) {
      List<Case> given = variables.size() == 1 ? List.of(first) : List.of(first, dice.pick(cases));
      String call = form(function, each(given, each -> passed(each, way, scope)));
      calls.add(dice.between(0, calls.size()), call);
    }
    return let(function, dice.oneIn(5) ? draft.polymorphism.mingled(lambda) : lambda, calls);
  }

  private Case make(int number, Scope scope) {
    Type type = (dice.oneIn(2) ? draft.types.base() : draft.types.compound()).unfold();
    if (type instanceof Type.Tuple tuple) {
      List<Type> fields = new ArrayList<>(List.of(Type.Base.INT));
      fields.addAll(tuple.fields());
      String value = form("tuple", number, draft.expressions(tuple.fields(), scope, 0));
      return new Case(number, Type.tuple(fields), value);
    }
    String value = draft.expression(type, scope, 1);
    return new Case(number, type, dice.oneIn(4) ? draft.casts.honest(value, type) : value);
  }

  /** Alone, so that a copy of the function may fold its tests, or among the other cases. */
  private String passed(Case given, int way, Scope scope) {
    return switch (way) {
      case 0 -> draft.polymorphism.mingled(given.value());
      case 1 ->
          form(
              "if",
              draft.expression(BOOL, scope, 1),
              form("ann", given.value(), "Dyn"),
              form("ann", dice.pick(cases).value(), "Dyn"));
      default -> given.value();
    };
  }

  private String decide(
      Map<String, List<Case>> possible, Type type, Scope scope, int size, int depth) {
    if (depth == 0) {
      return arm(possible, type, scope, size);
    }
    List<String> variables = List.copyOf(possible.keySet());
    List<String> parts = new ArrayList<>();
    boolean isCond = dice.oneIn(3);
    Map<String, List<Case>> rest = possible;
    for (int i = isCond ? dice.between(1, 3) : 1; i > 0; i--) {
      Test test = kept(test(variables, scope, dice.below(3)));
      String then =
          decide(given(rest, test, true), type, scope, size / 3, isCond ? 0 : dice.below(depth));
      parts.add(isCond ? clause(test.text(), then) : test.text() + " " + then);
      rest = given(rest, test, false);
    }
    String otherwise = decide(rest, type, scope, size / 3, depth - 1);
    return isCond ? form("cond", parts, clause("else", otherwise)) : form("if", parts, otherwise);
  }

  private static Map<String, List<Case>> given(
      Map<String, List<Case>> possible, Test test, boolean answer) {
    Map<String, List<Case>> left = new LinkedHashMap<>();
    possible.forEach(
        (variable, held) ->
            left.put(
                variable,
                held.stream()
                    .filter(each -> test.meaning().allows(variable, each, answer))
                    .toList()));
    return left;
  }

  /**
   * A variable that can hold one case has its type, and one that can hold several stays Dyn. A lie
   * takes it for any of them, and so does an arm that cannot be reached.
   */
  private String arm(Map<String, List<Case>> possible, Type type, Scope scope, int size) {
    List<Name> names = new ArrayList<>();
    possible.forEach(
        (variable, held) -> {
          boolean guesses = held.size() <= 1 || (draft.lying && dice.oneIn(6));
          names.add(
              new Name(variable, guesses ? dice.pick(held.isEmpty() ? cases : held).type() : DYN));
        });
    List<String> uses = each(names, name -> use(name, scope));
    return form("begin", draft.traced(uses), draft.expression(type, scope.with(names), size));
  }

  private String use(Name name, Scope scope) {
    if (name.type() == DYN) {
      List<Primitive> tests = typeTests();
      String answer = form(dice.pick(tests).spelling(), name.text());
      return draft.has(IO) ? form("print-bool", answer) : answer;
    }
    String cast = form("ann", name.text(), draft.annotations.written(name.type(), 0));
    boolean isCast = name.type() instanceof Type.Base || dice.oneIn(2);
    return draft.uses.observe(isCast ? cast : name.text(), name.type(), scope, 1);
  }

  private Test test(List<String> variables, Scope scope, int depth) {
    if (depth == 0) {
      return dice.oneIn(10)
          ? new Test(draft.expression(BOOL, scope, 1), (variable, held, answer) -> true)
          : question(dice.pick(variables));
    }
    Test first = test(variables, scope, depth - 1);
    return switch (dice.below(6)) {
      case 0, 1 -> not(first);
      case 2 -> throughHelper(variables, scope, depth - 1);
      case 3 -> both(first, test(variables, scope, dice.below(depth)));
      default -> either(first, test(variables, scope, dice.below(depth)));
    };
  }

  /** Mostly asks for a kind that some case has. */
  private Test question(String subject) {
    Case asked = dice.pick(cases);
    String name = dice.oneIn(5) ? dice.pick(typeTests()).spelling() : testFor(asked.type());
    String operand = dice.oneIn(6) ? form("ann", subject, "Dyn") : subject;
    if (name.equals(testFor(asked.type())) && asked.type() instanceof Type.Tuple && dice.oneIn(2)) {
      String hasNumber = form("=", form("tuple-proj", subject, 0), asked.number());
      return about(subject, form("and", form(name, operand), hasNumber), asked::equals);
    }
    boolean isValue = draft.has(PRIMITIVE_VALUES) && dice.oneIn(12);
    String call = form(isValue ? form("ann", name, "Dyn") : name, operand);
    return about(subject, call, held -> testFor(held.type()).equals(name));
  }

  private static Test about(String subject, String text, Predicate<Case> passes) {
    return new Test(
        text, (variable, held, answer) -> !variable.equals(subject) || passes.test(held) == answer);
  }

  private Test not(Test test) {
    return new Test(
        dice.oneIn(4) ? form("if", test.text(), "#f #t") : form("not", test.text()),
        opposite(test.meaning()));
  }

  private Test both(Test first, Test second) {
    return new Test(
        dice.oneIn(4)
            ? form("if", first.text(), second.text(), "#f")
            : form("and", first.text(), second.text()),
        conjunction(first.meaning(), second.meaning()));
  }

  private Test either(Test first, Test second) {
    return new Test(
        dice.oneIn(4)
            ? form("if", first.text(), "#t", second.text())
            : form("or", first.text(), second.text()),
        opposite(conjunction(opposite(first.meaning()), opposite(second.meaning()))));
  }

  private static Possibility opposite(Possibility test) {
    return (variable, held, answer) -> test.allows(variable, held, !answer);
  }

  private static Possibility conjunction(Possibility first, Possibility second) {
    return (variable, held, answer) ->
        answer
            ? first.allows(variable, held, true) && second.allows(variable, held, true)
            : first.allows(variable, held, false) || second.allows(variable, held, false);
  }

  /** The helper has the variables' own names for its parameters, and takes them in reverse. */
  private Test throughHelper(List<String> variables, Scope scope, int depth) {
    int known = bindings.size();
    Test test = test(variables, scope, depth);
    if (bindings.size() > known) {
      return test;
    }
    List<String> reversed = new ArrayList<>(variables);
    Collections.reverse(reversed);
    String helper = draft.fresh("is");
    bindings.add(
        clause(
            helper, form("lambda", form(reversed), draft.annotations.optional(BOOL), test.text())));
    return test.written(form(helper, reversed));
  }

  /** Now and then the answer is computed ahead, and has a name. */
  private Test kept(Test test) {
    if (!bindings.isEmpty() || !dice.oneIn(6)) {
      return test;
    }
    Name answer = draft.name(BOOL);
    bindings.add(draft.binding(answer, test.text()));
    return test.written(answer.text());
  }

  private List<Primitive> typeTests() {
    return draft.features.primitives().stream().filter(Primitive::isTypeTest).toList();
  }

  private static String testFor(Type type) {
    if (type instanceof Type.Base base) {
      return base.spelling().toLowerCase(Locale.ROOT) + "?";
    }
    return type.accept(
        new StructureVisitor<String>() {
          @Override
          public String visit(Type.Function function) {
            return "function?";
          }

          @Override
          public String visit(Type.Tuple tuple) {
            return "tuple?";
          }

          @Override
          public String visit(Type.Ref ref) {
            return "box?";
          }

          @Override
          public String visit(Type.Vect vect) {
            return "vector?";
          }
        });
  }
}
