package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.lab.features.Feature.LOOPS;
import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import java.util.List;
import java.util.function.Supplier;

/** Recursive functions of the shapes that the back end copies. */
final class Recursions {
  private final Draft draft;
  private final Dice dice;

  Recursions(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
  }

  /** A small function that repeats, and calls its parameters. Each use hands it other lambdas. */
  String withClosures(Type type, Scope scope, int size) {
    Type.Function step = Type.function(List.of(type), type);
    String function = draft.fresh("f");
    Name count = draft.name(INT);
    Name first = draft.name(step);
    Name second = draft.name(step);
    Name carried = draft.name(type);
    Supplier<String> lambda =
        () -> {
          Name given = draft.name(type);
          String body = draft.expression(type, scope.inside(List.of(given)), size / 6);
          return draft.values.lambda(List.of(given), type, draft.traced(List.of(body)));
        };
    String next =
        form(first.text(), dice.oneIn(2) ? carried.text() : form(second.text(), carried.text()));
    List<String> handedOn =
        switch (dice.below(4)) {
          case 0 -> List.of(second.text(), first.text());
          case 1 -> List.of(lambda.get(), second.text());
          default -> List.of(first.text(), second.text());
        };
    String fewer = form("-", count.text(), 1);
    String again =
        dice.oneIn(2)
            ? form(function, fewer, handedOn, next)
            : form(first.text(), form(function, fewer, handedOn, carried.text()));
    String body =
        draft.has(LOOPS) && dice.oneIn(5)
            ? form(
                "repeat",
                form(draft.fresh("i"), 0, count.text()),
                draft.binding(carried, carried.text()),
                next)
            : form("if", form("<=", count.text(), 0), carried.text(), again);
    String uses = draft.expression(type, scope, 1);
    for (int i = 0; i < 2; i++) {
      uses = form(function, dice.between(2, 3), lambda.get(), lambda.get(), uses);
    }
    return form(
        "letrec",
        form(
            clause(
                function, draft.values.lambda(List.of(count, first, second, carried), type, body))),
        uses);
  }

  /**
   * A large function that calls itself twice and has small cases that end, as an evaluator does.
   */
  String withLeaves(Type type, Scope scope, int size) {
    String function = draft.fresh("f");
    Name depth = draft.name(INT);
    Name given = draft.name(type);
    Name left = draft.name(type);
    Name right = draft.name(type);
    String n = depth.text();
    Scope inner = scope.inside(List.of(depth, given));
    String branch =
        form(
            "let",
            form(
                draft.binding(left, form(function, form("-", n, 1), given.text())),
                draft.binding(
                    right, form(function, form("-", n, 2), draft.expression(type, inner, 1)))),
            // Nothing can fold these away, so they keep the function large.
            form(
                "if",
                form("=", n, 3),
                form("begin", dice.several(18, 24, i -> form("print-int", form("*", n, i + 2)))),
                "()"),
            draft.expression(type, inner.with(List.of(left, right)), size / 2));
    String leaf = draft.expression(type, inner, 1);
    String choice =
        dice.oneIn(2)
            ? form(
                "cond",
                clause(form("<=", n, 0), given.text()),
                clause(form("=", n, 1), leaf),
                clause("else", branch))
            : form(
                "switch",
                n,
                clause("(0)", given.text()),
                clause("(1)", leaf),
                clause("else", branch));
    // What comes before the first test must happen once for each call.
    String first =
        switch (dice.below(3)) {
          case 0 -> "";
          case 1 -> form("print-int", n);
          default -> draft.control.statement(inner, 1);
        };
    String lambda = draft.values.lambda(List.of(depth, given), type, List.of(first, choice));
    return form(
        "letrec",
        form(clause(function, lambda)),
        form(function, dice.between(3, 4), draft.expression(type, scope, 1)));
  }
}
