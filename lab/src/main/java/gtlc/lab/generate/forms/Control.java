package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.BOOL;
import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.lab.features.Feature.CONTROL;
import static gtlc.lab.features.Feature.SUGAR;
import static gtlc.lab.features.Feature.TIMERS;
import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.each;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Bindings, branches and sequences. */
final class Control {
  private final Draft draft;

  Control(Draft draft) {
    this.draft = draft;
  }

  String let(Type type, Scope scope, int size) {
    List<Name> names =
        draft.dice.several(1, draft.dice.between(1, 3), i -> nameToBind(i == 0, scope));
    int share = size / 2 / names.size();
    List<String> bindings =
        each(names, name -> draft.binding(name, draft.expression(name.type(), scope, share)));
    return form("let", form(bindings), body(type, scope.with(names), size / 2 + 1));
  }

  /** Sometimes another name for a value in scope, and sometimes one that shadows a variable. */
  Name nameToBind(boolean mayShadow, Scope scope) {
    Dice dice = draft.dice;
    if (scope.names().isEmpty() || dice.percent(70)) {
      return draft.name(draft.types.any());
    }
    Name other = dice.pick(scope.names());
    return mayShadow && other.isVariable() && dice.oneIn(4)
        ? new Name(other.text(), draft.types.any())
        : draft.name(other.type());
  }

  /**
   * A function may look ahead to the values after it. Only a reckless program calls such a function
   * before they are made, or looks ahead from a value.
   */
  String letrec(Type type, Scope scope, int size) {
    Dice dice = draft.dice;
    List<Name> names =
        dice.several(
            1,
            4,
            i ->
                draft.name(
                    dice.percent(40)
                        ? Type.function(dice.several(0, 1, j -> INT), draft.types.base())
                        : draft.types.any()));
    List<Name> data = names.stream().filter(n -> !(n.type() instanceof Type.Function)).toList();
    List<String> bindings = new ArrayList<>();
    Scope earlier = scope;
    for (Name name : names) {
      int share = size / 2 / names.size() + 1;
      if (name.type() instanceof Type.Function function && dice.percent(60)) {
        String lambda = draft.values.lambda(function, earlier.with(data), share);
        // Under a cast it is no longer a lambda form, so it is made in its turn.
        String value = dice.oneIn(4) ? draft.casts.chain(lambda, function) : lambda;
        bindings.add(dice.between(0, bindings.size()), draft.binding(name, value));
        earlier = draft.reckless ? earlier.with(name) : earlier;
      } else {
        Scope visible = draft.takesRisk() ? earlier.with(data) : earlier;
        bindings.add(draft.binding(name, draft.expression(name.type(), visible, share)));
        earlier = earlier.with(name);
      }
    }
    return form("letrec", form(bindings), body(type, scope.with(names), size / 2 + 1));
  }

  String branch(Type type, Scope scope, int size) {
    return branch(scope, size / 4, () -> draft.expression(type, scope, size / 3 + 1));
  }

  /** An {@code if}, {@code cond} or {@code switch} over arms from the supplier. */
  String branch(Scope scope, int testSize, Supplier<String> arm) {
    Dice dice = draft.dice;
    Supplier<String> test =
        () ->
            dice.oneIn(4)
                ? draft.primitives.call(BOOL, scope, testSize)
                : draft.expression(BOOL, scope, testSize + 1);
    return switch (draft.has(CONTROL) ? dice.below(5) : 2) {
      case 0 ->
          form(
              "cond",
              dice.several(0, 2, i -> clause(test.get(), arm.get())),
              clause("else", arm.get()));
      case 1 ->
          form(
              "switch",
              draft.expression(INT, scope, testSize),
              dice.several(0, 2, i -> clause(form(dice.several(1, 4, j -> key())), arm.get())),
              clause("else", arm.get()));
      default -> form("if", test.get(), arm.get(), arm.get());
    };
  }

  private String key() {
    return draft.values.literal(INT);
  }

  String sequence(Type type, Scope scope, int size) {
    return draft.has(TIMERS) && draft.dice.oneIn(25)
        ? form("time", draft.expression(type, scope, size))
        : form("begin", statement(scope, size / 2), body(type, scope, size / 2));
  }

  List<String> body(Type type, Scope scope, int size) {
    if (size > 2 && draft.has(SUGAR) && draft.dice.oneIn(12)) {
      return new Sequence(draft, scope).body(type, size);
    }
    return size > 2 && draft.has(CONTROL) && draft.dice.oneIn(4)
        ? List.of(statement(scope, size / 3), draft.expression(type, scope, size * 2 / 3))
        : List.of(draft.expression(type, scope, size));
  }

  /** An effect, or a value that is dropped: its checks must still be made. */
  String statement(Scope scope, int size) {
    if (draft.lying && draft.dice.oneIn(20)) {
      Type type = draft.types.any();
      return draft.casts.mistake(draft.expression(type, scope, size), type);
    }
    return draft.dice.oneIn(4)
        ? draft.expression(draft.types.any(), scope, size)
        : draft.uses.effect(scope, size);
  }
}
