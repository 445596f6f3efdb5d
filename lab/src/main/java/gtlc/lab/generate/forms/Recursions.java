package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import java.util.List;

/** Large functions that call themselves twice and have small cases that end, as evaluators do. */
final class Recursions {
  private final Draft draft;
  private final Dice dice;

  Recursions(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
  }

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
