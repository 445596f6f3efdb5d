package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.BOOL;
import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.lab.features.Feature.IO;
import static gtlc.lab.features.Feature.LOOPS;
import static gtlc.lab.features.Feature.RECURSION;
import static gtlc.lab.features.Feature.RECURSIVE_TYPES;
import static gtlc.lab.features.Feature.TUPLES;
import static gtlc.lab.features.Feature.WIDE_INTEGERS;
import static gtlc.lab.sexp.Syntax.each;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import gtlc.lab.sexp.Syntax;
import java.util.ArrayList;
import java.util.List;

/** The forms of a module or of a body. Each definition is in the scope of those after it. */
public final class Sequence {
  private static final int OBSERVED_DEPTH = 3;

  private final Draft draft;
  private final Dice dice;
  private final List<String> forms = new ArrayList<>();
  private Scope scope;

  Sequence(Draft draft, Scope scope) {
    this.draft = draft;
    this.dice = draft.dice;
    this.scope = scope;
  }

  public List<String> forms() {
    return forms;
  }

  /** The names that stand at the end. */
  public Scope scope() {
    return scope;
  }

  /** Some definitions, and perhaps a result. It shadows nothing, so modules can be joined. */
  public void fillAsLibrary() {
    defineTypes();
    for (int i = dice.between(1, 2); i > 0; i--) {
      define(size(), false);
    }
    if (dice.oneIn(4)) {
      result();
    }
  }

  /** The forms of the only file, or of the one that imports the others. */
  public void fillAsMain() {
    if (!draft.has(RECURSION) && dice.oneIn(3)) {
      result();
      return;
    } else if (!draft.has(RECURSION)) {
      forms.add(sum(scope, dice.between(2, 4)));
      return;
    }
    boolean isSmall = draft.size < Draft.FULL_SIZE;
    defineTypes();
    for (int i = dice.between(0, isSmall || !scope.names().isEmpty() ? 1 : 3); i > 0; i--) {
      define(size(), true);
    }
    // Before the results, as a global is cleared only where the program goes on to allocate.
    if (!isSmall && dice.oneIn(15)) {
      readThroughFunction();
    }
    for (int i = dice.between(1, isSmall ? 1 : 2); i > 0; i--) {
      result();
    }
    if (!isSmall && draft.has(TUPLES) && dice.oneIn(3)) {
      forms.add(draft.primitives.sampler(scope));
    }
    if (!isSmall && draft.has(TUPLES, LOOPS, IO, WIDE_INTEGERS) && dice.oneIn(40)) {
      forms.add(new Extremes(draft).any(scope));
    }
    // What the program did to its stores shows only when they are read.
    for (Name name : scope.names()) {
      if (dice.oneIn(2)) {
        print(name.text(), name.type());
      }
    }
  }

  /** One number that depends on several values, for a program that can print only one result. */
  private String sum(Scope outer, int terms) {
    if (terms == 0) {
      return draft.expression(INT, outer, size());
    }
    Type type = draft.types.any();
    Name name = draft.name(type);
    Scope inner = outer.with(name);
    String value = draft.casts.around(type, outer, size());
    String term =
        dice.oneIn(3)
            ? form("if", draft.uses.ofVariable(BOOL, inner, size()), terms, 0)
            : draft.uses.ofVariable(INT, inner, size());
    String seen =
        Syntax.let(
            draft.fresh("seen"),
            draft.uses.observe(name.text(), type, inner, OBSERVED_DEPTH),
            term);
    return form(
        "let",
        form(draft.binding(name, value)),
        form("+", Types.parts(type).isEmpty() ? term : seen, sum(inner, terms - 1)));
  }

  /** A body with definitions in it. */
  List<String> body(Type type, int size) {
    int count = dice.between(1, 3);
    for (int i = 0; i < count; i++) {
      define(size / 2 / count, true);
      if (dice.oneIn(4)) {
        forms.add(draft.control.statement(scope, 2));
      }
    }
    forms.add(
        scope.once() && dice.oneIn(4)
            ? defineCycle(type, size / 2)
            : draft.expression(type, scope, size / 2 + 1));
    return forms;
  }

  private int size() {
    return dice.number(3, 6, 10, 16) * draft.size / Draft.FULL_SIZE;
  }

  private void defineTypes() {
    for (Type type : draft.types.favourites()) {
      if (draft.has(RECURSIVE_TYPES) && dice.oneIn(3)) {
        forms.add(draft.annotations.define(type, draft.fresh("T")));
      }
    }
  }

  private void define(int size, boolean mayShadow) {
    if (dice.oneIn(2)) {
      List<Name> parameters = dice.several(0, 3, i -> draft.name(draft.types.any()));
      Type result = draft.types.any();
      Name function = draft.name(Type.function(each(parameters, Name::type), result));
      define(function, parameters, draft.control.body(result, scope.inside(parameters), size));
      scope = scope.with(function);
    } else {
      Name name = draft.control.nameToBind(mayShadow, scope);
      String value = draft.expression(name.type(), scope, size);
      forms.add(form("define", name.text(), draft.annotations.optional(name.type()), value));
      scope = scope.with(name);
    }
  }

  private void define(Name function, List<Name> parameters, Object body) {
    forms.add(
        form(
            "define",
            form(function.text(), each(parameters, draft.annotations::formal)),
            draft.annotations.optional(((Type.Function) function.type()).result()),
            body));
  }

  /** Defines functions that call each other, and gives the call that sets them going. */
  private String defineCycle(Type type, int size) {
    Cycles.Group group = draft.cycles.group(type, draft.cycles.carried(type), scope, size);
    group.members().forEach(member -> define(member.name(), member.parameters(), member.body()));
    return group.start();
  }

  /** A global that only a function reads, so that it must last until the last call of that. */
  private void readThroughFunction() {
    Type type = draft.types.compound();
    String global = draft.fresh("x");
    String value = draft.values.construct(type, scope, 2);
    forms.add(form("define", global, draft.annotations.optional(type), value));
    Name count = draft.name(INT);
    Name function = draft.name(Type.function(List.of(INT), type));
    String again = form(function.text(), form("-", count.text(), 1));
    define(function, List.of(count), form("if", form("<=", count.text(), 0), global, again));
    for (int i = 0; i < 2; i++) {
      print(form(function.text(), dice.between(1, 3)), type);
    }
  }

  private void result() {
    int kind = dice.between(draft.has(LOOPS) ? 0 : 1, 9);
    Type type = kind < 3 ? draft.types.compound() : draft.types.any();
    String value =
        switch (kind) {
          case 0 -> draft.casts.backAndForth(type, scope, 4);
          case 1 -> draft.casts.around(type, scope, size());
          case 2 -> {
            String plain = draft.expression(type, scope, 2);
            yield draft.lying ? draft.casts.detour(plain, type) : draft.casts.honest(plain, type);
          }
          case 3, 4 ->
              draft.has(RECURSION)
                  ? defineCycle(type, size())
                  : draft.expression(type, scope, size());
          case 5 -> draft.uses.throughLooserView(type, scope, size());
          default -> draft.expression(type, scope, size() * 3 / 2);
        };
    print(value, type);
  }

  private void print(String value, Type type) {
    forms.add(draft.uses.observe(value, type, scope, dice.oneIn(10) ? 0 : OBSERVED_DEPTH));
  }
}
