package gtlc.lab.generate.forms;

import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Calls whose code is chosen by a constant argument, or from among several lambdas. */
final class Choices {
  private final Draft draft;
  private final Dice dice;

  Choices(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
  }

  String call(Type type, Scope scope, int size) {
    return dice.oneIn(2) ? byConstant(type, scope, size) : amongLambdas(type, scope, size);
  }

  /** A function branches on a number and a flag, and a loop calls it with constants for them. */
  private String byConstant(Type type, Scope scope, int size) {
    String function = draft.fresh("f");
    Name key = draft.name(Type.Base.INT);
    Name flag = draft.name(Type.Base.BOOL);
    Name value = draft.name(type);
    List<Name> parameters = List.of(key, flag, value);
    Scope inner = scope.inside(parameters);
    Supplier<String> arm =
        () -> draft.traced(List.of(draft.expression(type, inner, size / 4))).get(0);
    // It recurs only to an earlier arm, or with the flag lowered.
    String earlier = form(function, dice.below(2), flag.text(), arm.get());
    String again = form(function, key.text(), "#f", arm.get());
    String body =
        form(
            "switch",
            key.text(),
            clause("(0)", arm.get()),
            clause("(1)", form("if", flag.text(), form("begin", again, arm.get()), arm.get())),
            clause("else", form("begin", earlier, arm.get())));
    Name carried = draft.name(type);
    String index = draft.fresh("i");
    String calls = carried.text();
    for (int i = dice.between(2, 4); i > 0; i--) {
      calls = form(function, dice.word("0", "1", "2", index), dice.word("#t", "#f"), calls);
    }
    return form(
        "letrec",
        form(clause(function, draft.values.lambda(parameters, type, body))),
        form(
            "repeat",
            form(index, 0, 2),
            draft.binding(carried, draft.expression(type, scope, 1)),
            calls));
  }

  /** Puts some lambdas in a vector and a box, and calls each from one place. */
  private String amongLambdas(Type type, Scope scope, int size) {
    Type.Function step = Type.function(List.of(type), type);
    Name vector = draft.name(Type.vect(step));
    Name box = draft.name(Type.ref(step));
    int count = dice.number(2, 2, 3, 4, 9);
    Supplier<String> lambda = () -> draft.values.lambda(step, scope, size / count + 1);
    List<String> steps = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      steps.add(form("vector-set!", vector.text(), i, lambda.get()));
    }
    Name carried = draft.name(type);
    String index = draft.fresh("i");
    steps.add(
        form(
            "repeat",
            form(index, 0, count),
            draft.binding(carried, draft.expression(type, scope, 1)),
            draft.uses.observe(form(form("unbox", box.text()), carried.text()), type, scope, 1),
            form("box-set!", box.text(), form("vector-ref", vector.text(), index)),
            form(form("vector-ref", vector.text(), index), carried.text())));
    return form(
        "let",
        form(
            draft.binding(vector, form("vector", count, lambda.get())),
            draft.binding(box, form("box", lambda.get()))),
        form("begin", steps));
  }
}
