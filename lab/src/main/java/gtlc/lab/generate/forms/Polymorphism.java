package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.BOOL;
import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.lab.features.Feature.BOXES;
import static gtlc.lab.features.Feature.CONTROL;
import static gtlc.lab.features.Feature.LOOPS;
import static gtlc.lab.features.Feature.RECURSION;
import static gtlc.lab.features.Feature.TUPLES;
import static gtlc.lab.features.Feature.VECTORS;
import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.form;
import static gtlc.lab.sexp.Syntax.let;

import gtlc.frontend.type.Type;
import gtlc.lab.features.Feature;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Places of type Dyn that several types reach: shared helpers, and unions that a test tells apart.
 */
final class Polymorphism {
  private enum Helper {
    ID("(define (id x) x)"),
    APPLY("(define (apply f x) (f x))"),
    COMPOSE("(define (compose [f : (Dyn -> Dyn)] g) (lambda (x) (f (g x))))"),
    CHOOSE("(define (choose [c : Bool] a b) (if c a b))"),
    SWAP("(define (swap p) (tuple (tuple-proj p 1) (tuple-proj p 0)))", TUPLES),
    SECOND("(define (second t) (tuple-proj t 1))", TUPLES),
    EXCHANGE(
        "(define (exchange [b : (Ref Dyn)] x) (let ([old (unbox b)]) (box-set! b x) old))", BOXES),
    ITERATE("(define (iterate [n : Int] f x) (if (<= n 0) x (iterate (- n 1) f (f x))))"),
    FORCE("(define (force thunk) (thunk))"),
    MAP(
        "(define (map f v) (let ([w (vector (vector-length v) (f (vector-ref v 0)))])"
            + " (repeat (i 1 (vector-length v)) (u ()) (vector-set! w i (f (vector-ref v i))))"
            + " w))",
        VECTORS,
        LOOPS),
    FOLD(
        "(define (fold n f sum list) (if (= n 0) sum"
            + " (fold (- n 1) f (f sum (tuple-proj list 0)) (tuple-proj list 1))))",
        TUPLES,
        CONTROL),
    MINGLE(
        "(define pool (box (ann 0 Dyn))) (define (mingle x) (box-set! pool x) (unbox pool))",
        BOXES);

    private final String definition;

    @SuppressWarnings("ImmutableEnumChecker") // Nothing writes to it.
    private final Feature[] needs;

    Helper(String definition, Feature... needs) {
      this.definition = definition;
      this.needs = needs;
    }
  }

  private final Draft draft;
  private final Set<Helper> used = EnumSet.noneOf(Helper.class);

  Polymorphism(Draft draft) {
    this.draft = draft;
  }

  /** The definitions of the helpers that have been called since the last time. */
  List<String> takeDefinitions() {
    List<String> definitions = used.stream().map(helper -> helper.definition).toList();
    used.clear();
    return definitions;
  }

  private String call(Helper helper, Object... arguments) {
    used.add(helper);
    return form(helper.name().toLowerCase(Locale.ROOT), List.of(arguments));
  }

  /** The same value, by way of a global box that no analysis can keep apart from its other uses. */
  String mingled(String value) {
    return draft.has(RECURSION, BOXES) ? call(Helper.MINGLE, value) : value;
  }

  String force(String thunk) {
    return call(Helper.FORCE, thunk);
  }

  /** Prefers a helper that is in use already, so that it meets a second type. */
  String throughHelper(Type type, Scope scope, int size) {
    Dice dice = draft.dice;
    List<Helper> all =
        Arrays.stream(Helper.values()).filter(each -> draft.has(each.needs)).toList();
    Helper helper = dice.pick(used.isEmpty() || dice.oneIn(3) ? all : List.copyOf(used));
    Type other = draft.types.any();
    Type convert = Type.function(List.of(other), type);
    Type again = Type.function(List.of(type), type);
    return switch (helper) {
      case ID, MINGLE -> call(helper, operands(scope, size, type));
      case APPLY -> call(helper, operands(scope, size, convert, other));
      case COMPOSE ->
          form(call(helper, operands(scope, size, again, convert)), operands(scope, 1, other));
      case CHOOSE -> call(helper, "#f", operands(scope, size, other, type));
      case SWAP ->
          form(
              "tuple-proj",
              call(helper, operands(scope, size, Type.tuple(List.of(other, type)))),
              0);
      case SECOND -> {
        String tuple =
            operands(scope, size, Type.tuple(dice.several(2, 7, i -> i == 1 ? type : other)))
                .get(0);
        yield call(helper, dice.oneIn(2) ? mingled(tuple) : tuple);
      }
      case EXCHANGE -> call(helper, operands(scope, size, Type.ref(type), type));
      case ITERATE ->
          call(helper, draft.turns(scope), operands(repeated(scope), size, again, type));
      case FORCE -> call(helper, operands(scope, size, Type.function(List.of(), type)));
      case MAP ->
          form("vector-ref", call(helper, operands(scope, size, convert, Type.vect(other))), 0);
      case FOLD -> {
        int length = dice.below(4);
        String list = "()";
        for (int i = 0; i < length; i++) {
          list = form("tuple", draft.expression(other, scope, 1), list);
        }
        Type step = Type.function(List.of(type, other), type);
        yield call(helper, length, operands(scope, size, step, type), list);
      }
    };
  }

  private static Scope repeated(Scope scope) {
    return scope.inside(List.of());
  }

  private List<String> operands(Scope scope, int size, Type... types) {
    return draft.expressions(List.of(types), scope, size);
  }

  /** A variable, parameter or store that holds values of two types, each used as what it is. */
  String mixedPlace(Type type, Scope scope, int size) {
    Name first = draft.name(draft.types.any());
    Name second = new Name(first.text(), draft.types.any());
    List<String> values = new ArrayList<>();
    List<String> arms = new ArrayList<>();
    for (Name name : List.of(first, second)) {
      values.add(form("ann", draft.expression(name.type(), scope, size / 4), "Dyn"));
      String observed = draft.uses.observe(name.text(), name.type(), scope, 1);
      Scope inner = scope.inside(List.of(name));
      arms.add(form("begin", observed, draft.expression(type, inner, size / 4 + 1)));
    }
    String flag = draft.fresh("is");
    String place = draft.fresh("m");
    String use = form("if", flag, arms);
    return switch (draft.dice.below(3)) {
      case 0 ->
          let(
              flag,
              draft.expression(BOOL, scope, 2),
              let(first.text(), form("if", flag, values), use));
      case 1 ->
          let(
              place,
              form("lambda", form(flag, first.text()), use),
              form(place, "#t", values.get(0)),
              form(place, "#f", values.get(1)));
      default -> {
        Name index = draft.name(INT);
        yield let(
            place,
            form("vector", 2, values.get(0)),
            form("vector-set!", place, 1, values.get(1)),
            let(
                index.text(),
                form("binary-and", draft.expression(INT, scope, 1), 1),
                form(
                    "let",
                    form(
                        clause(flag, form("=", index.text(), 0)),
                        clause(first.text(), form("vector-ref", place, index.text()))),
                    use)));
      }
    };
  }
}
