package gtlc.lab.generate;

import static gtlc.lab.sexp.Syntax.each;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.type.Type;
import gtlc.lab.generate.Scope.Name;
import gtlc.lab.sexp.Layout;
import gtlc.lab.sexp.Sexp;
import java.util.ArrayList;
import java.util.List;

/** Makes well-typed programs. See Note [Intended types] for how. */
public final class Generator {
  private static final int OBSERVED_DEPTH = 3;

  private final Draft draft;
  private final Dice dice;
  private final List<String> forms = new ArrayList<>();
  private Scope scope = Scope.EMPTY;

  private Generator(Dice dice) {
    this.dice = dice;
    this.draft = new Draft(dice);
  }

  /**
   * The text of one program of a seed, the same on any machine. Any input that it reads is on a
   * last line that starts with {@code ;; in:}.
   */
  public static String program(long seed, long number) {
    return new Generator(new Dice(seed, number)).program();
  }

  private String program() {
    for (Type type : draft.types.favourites()) {
      if (dice.oneIn(3)) {
        forms.add(draft.annotations.define(type));
      }
    }
    for (int i = dice.between(0, 3); i > 0; i--) {
      definition();
    }
    for (int i = dice.between(1, 2); i > 0; i--) {
      result();
    }
    if (dice.oneIn(3)) {
      forms.add(draft.primitives.sampler(scope));
    }
    if (dice.oneIn(40)) {
      forms.add(new Extremes(draft).any(scope));
    }
    // What the program did to its stores shows only when they are read.
    for (Name name : scope.names()) {
      if (dice.oneIn(2)) {
        print(name.text(), name.type());
      }
    }
    forms.addAll(0, draft.polymorphism.definitions());
    String input = draft.primitives.input();
    return Sexp.read(String.join("\n", forms), Layout::of)
        + (input.isEmpty() ? "" : ";; in: " + input + "\n");
  }

  private int size() {
    return dice.number(3, 6, 10, 16);
  }

  private void definition() {
    if (dice.oneIn(2)) {
      List<Name> parameters = dice.several(0, 3, i -> draft.name(draft.types.any()));
      Type result = draft.types.any();
      Name function = draft.name(Type.function(each(parameters, Name::type), result));
      define(function, parameters, draft.control.body(result, scope.inside(parameters), size()));
      scope = scope.with(function);
    } else {
      Name name = draft.control.nameToBind(0, scope);
      String value = draft.expression(name.type(), scope, size());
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

  private void result() {
    int kind = dice.below(10);
    Type type = kind < 3 ? draft.types.compound() : draft.types.any();
    switch (kind) {
      case 0 -> print(draft.casts.backAndForth(type, scope, 4), type);
      case 1 -> print(draft.casts.around(type, scope, size()), type);
      case 2 -> {
        String value = draft.expression(type, scope, 2);
        print(
            draft.lying ? draft.casts.detour(value, type) : draft.casts.honest(value, type), type);
      }
      case 3, 4 -> {
        Cycles.Group group = draft.cycles.group(type, draft.cycles.carried(type), scope, size());
        group
            .members()
            .forEach(member -> define(member.name(), member.parameters(), member.body()));
        print(group.start(), type);
      }
      default -> print(draft.expression(type, scope, size() + 4), type);
    }
  }

  private void print(String value, Type type) {
    forms.add(draft.uses.observe(value, type, scope, dice.oneIn(10) ? 0 : OBSERVED_DEPTH));
  }
}
