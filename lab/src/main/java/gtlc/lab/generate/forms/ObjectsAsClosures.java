package gtlc.lab.generate.forms;

import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.form;
import static gtlc.lab.sexp.Syntax.let;

import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Functions from a number to a method, and calls that ask for a method by a constant. */
final class ObjectsAsClosures {
  private final Draft draft;
  private final Dice dice;

  ObjectsAsClosures(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
  }

  /** Puts some objects in a vector, and sends each of them some messages. */
  String send(Type type, Scope scope, int size) {
    List<Type.Function> methods =
        dice.several(
            2,
            3,
            i ->
                Type.function(
                    dice.several(0, 2, k -> dice.oneIn(3) ? draft.types.any() : draft.types.base()),
                    i == 0 ? type : draft.types.base()));
    String vector = draft.fresh("v");
    String first = draft.fresh("o");
    int count = dice.between(1, 3);
    List<String> steps = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      String object = object(methods, dice.oneIn(2) ? first : null, scope, size / 4);
      steps.add(form("vector-set!", vector, i, object));
    }
    Name carried = draft.name(type);
    String index = draft.fresh("i");
    String receiver = draft.fresh("o");
    Scope inner = scope.inside(List.of(carried));
    int other = dice.between(1, methods.size() - 1);
    String answer = call(dice.oneIn(4) ? first : receiver, other, methods.get(other), inner);
    steps.add(
        form(
            "repeat",
            form(index, 0, count),
            draft.binding(carried, draft.expression(type, scope, 1)),
            let(
                receiver,
                form("vector-ref", vector, index),
                draft.uses.observe(answer, methods.get(other).result(), scope, 1),
                call(receiver, 0, methods.get(0), inner))));
    return let(
        first,
        object(methods, null, scope, size / 4),
        let(vector, form("vector", count, first), form("begin", steps)));
  }

  /** It leaves the last method to its parent, if it has one. */
  private String object(
      List<Type.Function> methods, @Nullable String parent, Scope scope, int size) {
    String message = draft.fresh("m");
    Name state = draft.name(draft.types.base());
    Scope inner = scope.inside(List.of(state));
    boolean bySwitch = dice.oneIn(2);
    List<String> clauses = new ArrayList<>();
    for (int i = 0; i < methods.size(); i++) {
      boolean isLast = i == methods.size() - 1;
      String method =
          isLast && parent != null ? form(parent, message) : method(methods.get(i), inner, size);
      clauses.add(clause(isLast ? "else" : bySwitch ? form(i) : form("=", message, i), method));
    }
    return form(
        "let",
        form(draft.binding(state, draft.expression(state.type(), scope, 2))),
        form(
            "lambda",
            form(clause(message, ":", "Int")),
            ": Dyn",
            bySwitch ? form("switch", message, clauses) : form("cond", clauses)));
  }

  /** Now and then, to pick it has an effect or, as a lie, gives something else. */
  private String method(Type.Function type, Scope scope, int size) {
    Type.Function made =
        draft.lying && dice.oneIn(15) ? Type.function(List.of(), Type.Base.BOOL) : type;
    String method = form("ann", draft.values.lambda(made, scope, size + 1), "Dyn");
    return dice.oneIn(12) ? draft.traced(List.of(method)).get(0) : method;
  }

  private String call(String object, int key, Type.Function method, Scope scope) {
    String asked = form(object, key);
    List<String> arguments = draft.expressions(method.parameters(), scope, 0);
    return form(
        dice.oneIn(2) ? asked : form("ann", asked, draft.annotations.written(method)),
        dice.oneIn(3) ? draft.traced(arguments) : arguments);
  }
}
