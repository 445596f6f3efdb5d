package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.each;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import gtlc.lab.sexp.Syntax;
import java.util.ArrayList;
import java.util.List;

/** Forms so wide or long that the back end must compile them in another way. */
final class Extremes {
  private final Draft draft;
  private final Dice dice;

  Extremes(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
  }

  /** A top-level expression. */
  String any(Scope scope) {
    return switch (dice.below(6)) {
      case 0 -> cast(Type.function(manyTypes(62, 68), draft.types.any()), scope);
      case 1 -> cast(Type.tuple(manyTypes(62, 68)), scope);
      case 2 -> {
        Type result = draft.types.base();
        yield draft.cycles.local(result, manyTypes(62, 68), scope, 6);
      }
      case 3 -> manyCaptures(scope);
      case 4 -> manyKeys(scope);
      default -> longBody(scope);
    };
  }

  private List<Type> manyTypes(int least, int most) {
    return dice.several(least, most, i -> dice.oneIn(12) ? draft.types.any() : draft.types.base());
  }

  private String cast(Type type, Scope scope) {
    String value = draft.values.construct(type, scope, 12);
    value = dice.oneIn(3) ? draft.polymorphism.mingled(value) : value;
    return draft.uses.observe(draft.casts.chain(value, type), type, scope, 2);
  }

  private String manyCaptures(Scope scope) {
    List<Name> names = each(manyTypes(31, dice.number(36, 70)), draft::name);
    String closure = form("lambda", "()", form("tuple", each(names, Name::text)));
    String maker = form("lambda", form(each(names, draft.annotations::formal)), closure);
    String made = form(maker, each(names, name -> draft.expression(name.type(), scope, 1)));
    return form(dice.oneIn(2) ? draft.polymorphism.mingled(made) : made);
  }

  private String manyKeys(Scope scope) {
    Name index = draft.name(INT);
    long first = dice.pick(List.of(0L, -40L, Integer.MAX_VALUE - 40L, Long.MIN_VALUE));
    long stride = dice.pick(List.of(1L, 1L, 3L, 1000L, 1L << 32));
    Scope inner = scope.inside(List.of(index));
    List<String> arms =
        dice.several(
            63,
            90,
            i ->
                clause(
                    form(first + i * stride, dice.oneIn(9) ? first + dice.below(95) * stride : ""),
                    draft.expression(INT, inner, 1)));
    String key = form("+", first, form("*", index.text(), stride));
    String function =
        draft.values.lambda(
            List.of(index),
            INT,
            form("switch", key, arms, clause("else", draft.expression(INT, inner, 1))));
    String name = draft.fresh("f");
    String printed = form("print-int", form(name, "key"));
    return Syntax.let(name, function, form("repeat", "(key -2 96) (done ())", printed));
  }

  /** A function whose body is too long for one method, with variables that live across the cuts. */
  private String longBody(Scope scope) {
    List<Name> parameters = dice.several(1, 3, i -> draft.name(draft.types.any()));
    Scope inner = scope.inside(parameters);
    List<String> openings = new ArrayList<>();
    for (int i = dice.between(40, 90); i > 0; i--) {
      Name name = draft.name(draft.types.base());
      String binding = draft.binding(name, draft.expression(name.type(), inner, 5));
      inner = inner.with(name);
      openings.add("(let (" + binding + ") " + draft.uses.effect(inner, 3) + " ");
    }
    Type result = draft.types.base();
    String body =
        String.join("", openings)
            + draft.expression(result, inner, 8)
            + ")".repeat(openings.size());
    return form(
        draft.values.lambda(parameters, result, body),
        each(parameters, parameter -> draft.expression(parameter.type(), scope, 2)));
  }
}
