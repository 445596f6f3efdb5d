package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.form;
import static gtlc.lab.sexp.Syntax.let;

import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import java.util.ArrayList;
import java.util.List;

/** Data that the compiler may keep in less room, and data that is only nearly like it. */
record CompactData(Draft draft) {
  /** Makes vectors of zeros on each turn. Most are dead by the next, and the rest get out. */
  String scratch(Type type, Scope scope, int size) {
    Dice dice = draft.dice;
    String make = draft.fresh("f");
    String look = draft.fresh("f");
    String kept = draft.fresh("b");
    String keep = form("if", "(= i 1)", form("box-set!", kept, "v"), "()");
    String shown = "(repeat (k 0 5) (u ()) (print-int (vector-ref v k)))";
    String length = dice.word("70", "70", "(+ 70 (if (< i 2) 0 1))");
    String filled = "(repeat (k i (+ i 2)) (u ()) (vector-set! v k (+ k 1)))";
    int leak = dice.below(6);
    String maker =
        form(
            "lambda",
            "(i)",
            let("v", form("vector", length, 0), filled, leak == 0 ? keep : "", "v"));
    String turn =
        let(
            "v",
            form(make, "i"),
            leak == 1 ? keep : "",
            let("w", form(make, "(+ i 1)"), form(look, "w", "i"), "(print-int (vector-length w))"),
            form(look, "v", "i"));
    return form(
        "let",
        form(clause(kept, "(box (vector 5 0))")),
        form(
            "let",
            form(
                clause(make, maker),
                clause(look, form("lambda", "(v i)", leak == 2 ? keep : "", shown))),
            form("repeat", "(i 0 4)", "(u ())", turn),
            let("v", form("unbox", kept), shown)),
        draft.expression(type, scope, size / 2));
  }

  /** Fills a vector with tuples of boxes, writes to those, and prints what they then hold. */
  String records(Type type, Scope scope, int size) {
    Dice dice = draft.dice;
    Type other = dice.oneIn(2) ? type : draft.types.any();
    Type shape = Type.tuple(List.of(Type.ref(INT), Type.ref(INT), Type.ref(type), other));
    Name records = draft.name(Type.vect(shape));
    String shared = draft.fresh("b");
    String i = draft.fresh("i");
    String all = form(i, 0, dice.between(2, 3));
    String each = form("vector-ref", records.text(), i);
    String made = record(i, shared, type, other, scope);
    List<String> steps = new ArrayList<>();
    steps.add(form("repeat", all, "(u ())", form("vector-set!", records.text(), i, made)));
    if (dice.oneIn(3)) {
      String first = form("vector-ref", records.text(), 0);
      steps.add(form("vector-set!", records.text(), 1, draft.casts.chain(first, shape)));
    }
    String count = form("tuple-proj", each, 0);
    String content = form("tuple-proj", each, 2);
    steps.add(
        form(
            "repeat",
            all,
            "(u ())",
            form("box-set!", count, form("+", form("unbox", count), 10)),
            let("x", draft.expression(type, scope, size / 3), form("box-set!", content, "x"))));
    steps.add(
        form(
            "repeat",
            all,
            "(u ())",
            form("print-int", form("unbox", count)),
            form("print-int", form("unbox", form("tuple-proj", each, 1)))));
    steps.add(form("print-int", form("unbox", shared)));
    steps.add(let(i, "1", form("unbox", content)));
    String filler = record("0", shared, type, other, scope);
    return let(
        shared,
        "(box 7)",
        form("let", form(draft.binding(records, form("vector", 3, filler))), steps));
  }

  /** Most own their boxes. */
  private String record(String number, String shared, Type type, Type other, Scope scope) {
    String own = form("box", number);
    String rest =
        form("box", form("ann", draft.expression(type, scope, 1), draft.annotations.written(type)))
            + " "
            + draft.expression(other, scope, 1);
    String name = draft.fresh("b");
    return switch (draft.dice.below(8)) {
      case 0 -> form("tuple", shared, own, rest);
      case 1 -> let(name, own, form("tuple", name, name, rest));
      default -> form("tuple", own, own, rest);
    };
  }
}
