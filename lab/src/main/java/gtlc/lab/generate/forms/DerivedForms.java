package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.BOOL;
import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.frontend.type.Type.Base.UNIT;
import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.each;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import java.util.ArrayList;
import java.util.List;

/** The forms that stand for others: {@code let*}, named {@code let}, {@code when} and so on. */
final class DerivedForms {
  private final Draft draft;

  DerivedForms(Draft draft) {
    this.draft = draft;
  }

  String any(Type type, Scope scope, int size) {
    return switch (draft.dice.below(4)) {
      case 0 -> letStar(type, scope, size);
      case 1 -> namedLet(type, scope, size);
      case 2 -> withDefinitions(type, scope, size);
      default -> {
        String effect = oneArmed(scope, size / 2 + 1);
        yield type == UNIT
            ? effect
            : form("begin", effect, draft.expression(type, scope, size / 2));
      }
    };
  }

  private String letStar(Type type, Scope scope, int size) {
    int count = draft.dice.between(0, 4);
    List<String> bindings = new ArrayList<>();
    Scope inner = scope;
    for (int i = 0; i < count; i++) {
      Name name = draft.control.nameToBind(true, inner);
      bindings.add(draft.binding(name, draft.expression(name.type(), inner, size / 2 / count + 1)));
      inner = inner.with(name);
    }
    return form("let*", form(bindings), draft.control.body(type, inner, size / 2 + 1));
  }

  /** The loop may take the name of a variable, which its starting values still see. */
  private String namedLet(Type type, Scope scope, int size) {
    Dice dice = draft.dice;
    Name count = draft.name(INT);
    List<Name> carried = each(draft.cycles.carried(type), draft::name);
    List<String> bindings = new ArrayList<>(List.of(draft.binding(count, "" + draft.turns(scope))));
    carried.forEach(
        name -> bindings.add(draft.binding(name, draft.expression(name.type(), scope, 1))));
    String loop = draft.control.nameToBind(true, scope).text();
    Scope inner = scope.without(loop).inside(carried).with(count);
    List<Type> types = each(carried, Name::type);
    String call = form(loop, form("-", count.text(), 1), draft.expressions(types, inner, size / 3));
    String again = dice.oneIn(2) ? call : draft.cycles.surround(call, type, inner);
    String isDone = form("<=", count.text(), 0);
    String body =
        type == UNIT
            ? form(
                dice.oneIn(2) ? "unless " + isDone : "when " + form("not", isDone),
                draft.control.statement(inner, 2),
                again)
            : form("if", isDone, draft.expression(type, inner, size / 3 + 1), again);
    return form("let", loop, form(bindings), draft.annotations.optional(type), body);
  }

  /** In each of the kinds of body that the other makers give only one expression. */
  private String withDefinitions(Type type, Scope scope, int size) {
    List<String> body = new Sequence(draft, scope).body(type, size);
    return switch (draft.dice.below(4)) {
      case 0 -> form(draft.values.lambda(List.of(), type, body));
      case 1 -> form("cond", clause("else", body));
      case 2 ->
          form("switch", 1, clause("(1)", body), clause("else", draft.expression(type, scope, 0)));
      default -> form("begin", body);
    };
  }

  /** A {@code when} or an {@code unless}. */
  private String oneArmed(Scope scope, int size) {
    String test = draft.expression(BOOL, scope, size / 2 + 1);
    // Where types are erased, only the form itself can find this lie out.
    boolean lies = draft.lying && draft.dice.oneIn(4);
    return form(
        draft.dice.word("when", "unless"),
        test,
        draft.uses.effect(scope, 2),
        lies ? draft.casts.lie(UNIT, scope, 2) : draft.control.body(UNIT, scope, size / 2));
  }
}
