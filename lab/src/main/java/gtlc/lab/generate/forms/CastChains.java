package gtlc.lab.generate.forms;

import static gtlc.lab.features.Feature.ARITHMETIC;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.IntendedTypes;
import gtlc.lab.generate.draw.Scope;

/** Ascriptions, alone and in chains, honest or not. See Note [Intended types]. */
final class CastChains {
  private final Draft draft;

  CastChains(Draft draft) {
    this.draft = draft;
  }

  String around(Type type, Scope scope, int size) {
    return chain(draft.expression(type, scope, size), type);
  }

  /** Casts a value among loosenings of its type. A lying program may take it through others. */
  String chain(String value, Type type) {
    boolean detour = draft.lying && draft.dice.oneIn(type instanceof Type.Base ? 40 : 7);
    return detour ? detour(value, type) : honest(value, type);
  }

  String honest(String value, Type type) {
    String cast = value;
    for (int links = draft.dice.number(1, 1, 1, 2, 2, 3, 4, 7); links > 0; links--) {
      cast = ascribe(cast, type, draft.dice.number(0, 0, 15, 30, 50, 100));
    }
    return cast;
  }

  /** To one or more wrong types and back, so that several checks may be bound to fail. */
  String detour(String value, Type type) {
    String cast = draft.dice.oneIn(2) ? honest(value, type) : value;
    Type current = type;
    for (int wrong = draft.dice.number(1, 1, 2, 3); wrong > 0; wrong--) {
      Type next = draft.types.distort(type);
      cast = cross(cast, current, next);
      current = next;
    }
    return cross(cast, current, type);
  }

  /** A value of another type, passed off as one of this type. */
  String lie(Type type, Scope scope, int size) {
    Type actual = draft.types.distort(type);
    String value = draft.expression(actual, scope, size - 1);
    return draft.dice.oneIn(2)
        ? cross(value, actual, type)
        : ascribe(value, IntendedTypes.common(actual, type), 10);
  }

  /** A cast to a type that the value does not have. Nothing may depend on the result's type. */
  String mistake(String value, Type type) {
    return cross(value, type, draft.types.distort(type));
  }

  /** A view of a function or store that the type checker lets be used as one of another type. */
  String takingAlso(String value, Type type, Type other) {
    return Types.same(type, other) ? value : ascribe(value, IntendedTypes.common(type, other), 20);
  }

  private String cross(String value, Type from, Type to) {
    String between = ascribe(value, IntendedTypes.common(from, to), draft.dice.number(0, 20, 100));
    return ascribe(between, to, draft.dice.number(0, 0, 20));
  }

  private String ascribe(String value, Type type, int looseness) {
    Dice dice = draft.dice;
    String label = dice.oneIn(2) ? "" : dice.oneIn(4) ? "\"p\"" : '"' + draft.fresh("p") + '"';
    return form("ann", value, draft.annotations.written(type, looseness), label);
  }

  /** Passes a function, tuple or store through the same casts again and again. */
  String backAndForth(Type type, Scope scope, int size) {
    Scope.Name carried = draft.name(type);
    String index = draft.fresh("i");
    String turn = chain(chain(carried.text(), type), type);
    if (draft.dice.oneIn(2)) {
      String place = draft.has(ARITHMETIC) ? form("%%", index, draft.dice.number(2, 3, 50)) : index;
      String rarely = form("=", place, 1);
      turn = form("if", rarely, chain(carried.text(), type), turn);
    }
    return form(
        "repeat",
        form(index, 0, draft.dice.number(2, 3, 5, 9, 20, 70)),
        draft.binding(carried, draft.expression(type, scope, size)),
        turn);
  }
}
