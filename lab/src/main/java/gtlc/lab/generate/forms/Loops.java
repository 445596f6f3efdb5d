package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.lab.features.Feature.ARITHMETIC;
import static gtlc.lab.features.Feature.CHARS;
import static gtlc.lab.features.Feature.IO;
import static gtlc.lab.features.Feature.WIDE_INTEGERS;
import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.form;
import static gtlc.lab.sexp.Syntax.let;

import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import gtlc.lab.sexp.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Uses of {@code repeat}. */
final class Loops {
  /** Starts from which a short loop meets the edge of 32 or 64 bits. */
  private static final List<Long> EDGES =
      List.of(Long.MIN_VALUE, Long.MAX_VALUE - 5, (1L << 31) - 2, -(1L << 31) - 2, (1L << 32) - 1);

  /** A way to keep a number in a vector and to get one back, with @ for the operand. */
  private record Element(Type type, String made, String read) {
    String of(String number) {
      return made.replace("@", number);
    }

    String number(String element) {
      return read.replace("@", element);
    }
  }

  /** The last two look as if they fit a packed vector, and fall on both sides of its limit. */
  private static final List<Element> ELEMENTS =
      List.of(
          new Element(INT, "@", "@"),
          new Element(Type.function(List.of(), INT), "(lambda () @)", "(@)"),
          new Element(INT, "(- -2 (* 3 (binary-or 536870912 (* 178956970 (%% @ 4)))))", "@"),
          new Element(
              Type.Base.CHAR,
              "(int->char (* 3 (binary-or 16384 (* 5461 (%% @ 4)))))",
              "(char->int @)"));

  private final Draft draft;

  Loops(Draft draft) {
    this.draft = draft;
  }

  String count(Type type, Scope scope, int size) {
    Dice dice = draft.dice;
    Name index = draft.name(INT);
    Name carried = draft.name(type);
    long from = dice.oneIn(5) ? draft.wide(dice.pick(EDGES)) : dice.between(-1, 2);
    String range =
        switch (dice.below(8)) {
          case 0 -> draft.has(WIDE_INTEGERS) ? dice.pick(EDGES) + " " + Long.MIN_VALUE : "3 0";
          case 1, 2 ->
              "0 " + (draft.has(ARITHMETIC) ? form("%%", draft.expression(INT, scope, 2), 5) : "2");
          case 3 -> "0 " + draft.turns(scope);
          default -> bound(from) + " " + bound(from + dice.below(6));
        };
    return form(
        "repeat",
        form(index.text(), range),
        draft.binding(carried, draft.expression(type, scope, size / 3)),
        draft.control.body(type, scope.inside(List.of(index, carried)), size * 2 / 3));
  }

  /** Keeps the greatest or the least of some integers, in one of the many ways to write that. */
  String extreme(Type type, Scope scope, int size) {
    Dice dice = draft.dice;
    String index = draft.fresh("i");
    Name best = draft.name(INT);
    Name next = draft.name(INT);
    Supplier<String> both =
        () -> dice.oneIn(2) ? best.text() + " " + next.text() : next.text() + " " + best.text();
    String choice =
        form("if", form(dice.word("<", "<=", ">", ">=", "<", "="), both.get()), both.get());
    String item = form("*", index, form("-", index, dice.between(1, 4)));
    String loop =
        form(
            "repeat",
            form(index, -1, dice.between(2, 6)),
            draft.binding(best, draft.expression(INT, scope, 1)),
            form("let", form(draft.binding(next, item)), choice));
    String shown = draft.has(IO) ? form("print-int", best.text()) : "";
    return let(best.text(), loop, shown, draft.expression(type, scope.with(best), size));
  }

  private String bound(long value) {
    String text = Long.toString(value);
    return draft.dice.oneIn(6) ? draft.casts.chain(text, INT) : text;
  }

  /**
   * Carries several values in a tuple, and makes each from the old ones. The first tuple has a name
   * too, so that an update in place would show.
   */
  String withState(Type type, Scope scope, int size) {
    Dice dice = draft.dice;
    List<Type> fields = dice.several(2, 3, i -> i == 0 || dice.oneIn(2) ? type : draft.types.any());
    Name first = draft.name(Type.tuple(fields));
    Name state = draft.name(first.type());
    Name index = draft.name(INT);
    // As names these stand for the fields, and the state itself stays out of reach.
    List<Name> parts = new ArrayList<>(List.of(index));
    for (int i = 0; i < fields.size(); i++) {
      parts.add(new Name(form("tuple-proj", state.text(), i), fields.get(i)));
    }
    Scope inner = scope.inside(parts);
    Supplier<String> next =
        () ->
            dice.oneIn(5)
                ? dice.word(first.text(), state.text())
                : form("tuple", draft.expressions(fields, inner, size / 2));
    String loop =
        form(
            "repeat",
            form(index.text(), 0, dice.between(1, 4)),
            draft.binding(state, first.text()),
            dice.oneIn(2) ? next.get() : draft.control.branch(inner, 1, next));
    String start = draft.binding(first, form("tuple", draft.expressions(fields, scope, 0)));
    Scope after = scope.with(List.of(first, state));
    return form("let", form(start), let(state.text(), loop, draft.uses.ofVariable(type, after, 2)));
  }

  /** Reads and writes each element, by an index that is computed from the loop's. */
  String overVector(Type type, Scope scope, int size) {
    Dice dice = draft.dice;
    Type content = dice.oneIn(2) ? type : draft.types.any();
    Type.Store store = draft.types.vector(content);
    Name vector = draft.name(store);
    Name index = draft.name(INT);
    Name carried = draft.name(type);
    Name element = draft.name(content);
    String length = form(StoreOperation.VECTOR_LENGTH.spelling(store.kind()), vector.text());
    long offset =
        dice.oneIn(2) ? 0 : dice.oneIn(2) ? draft.wide(dice.pick(EDGES)) : dice.between(-2, 2);
    String below = offset == 0 ? length : form("+", length, offset);
    if (draft.takesRisk()) {
      below =
          dice.word(
              form("+", below, 1), "" + draft.wide(Long.MAX_VALUE), "" + draft.wide(4294967297L));
    }
    Scope outer = scope.with(vector);
    Scope inner = outer.inside(List.of(index, carried, element));
    String turn =
        let(
            element.text(),
            form(
                StoreOperation.VECTOR_REF.spelling(store.kind()),
                vector.text(),
                position(index.text(), offset, length)),
            form(
                StoreOperation.VECTOR_SET.spelling(store.kind()),
                vector.text(),
                position(index.text(), offset, length),
                draft.expression(content, inner, size / 3 + 1)),
            draft.expression(type, inner, size / 3 + 1));
    return form(
        "let",
        form(draft.binding(vector, draft.expression(vector.type(), scope, size / 4))),
        form(
            "repeat",
            form(index.text(), offset, below),
            draft.binding(carried, draft.expression(type, outer, 1)),
            turn));
  }

  private String position(String index, long offset, String length) {
    String plain = offset == 0 ? index : form("-", index, offset);
    if (draft.takesRisk()) {
      return form(
          draft.dice.word("+", "-", "*"),
          plain,
          draft.dice.word("1", "2", "" + draft.wide(1L << 32)));
    }
    // The last few pass through values that do not fit 32 bits, on their way back to the index.
    String large = draft.dice.word("1000000000", "4294967296", "-3000000000");
    int ways = !draft.has(ARITHMETIC) ? 1 : draft.has(WIDE_INTEGERS) ? 9 : 3;
    return switch (draft.dice.below(ways + 3) - 3) {
      case 3 -> form(draft.dice.word("%/", "quotient"), form("*", plain, large), large);
      case 4 -> form("-", form("+", plain, large), large);
      case 5 -> form("%>>", form("%<<", plain, 33), 33);
      case 6 -> form("binary-xor", form("binary-xor", plain, large), large);
      case 7 -> form("%%", form("+", plain, "6000000000"), "3000000000");
      case 8 -> form("binary-and", form("binary-or", plain, "4294967296"), "4294967295");
      case 0 -> form("-", form("-", length, 1), plain);
      case 1 -> form("%%", form("+", form("*", plain, 3), 1), length);
      case 2 -> form("%>>", plain, 1);
      default -> plain;
    };
  }

  /** Copies a stretch of a vector to another or within itself, and then prints what that holds. */
  String copy(Type type, Scope scope, int size) {
    Dice dice = draft.dice;
    Element element =
        ELEMENTS.get(dice.below(!draft.has(ARITHMETIC) ? 2 : draft.has(CHARS) ? 4 : 3));
    Type.Store store = draft.types.vector(element.type());
    String read = StoreOperation.VECTOR_REF.spelling(store.kind());
    String write = StoreOperation.VECTOR_SET.spelling(store.kind());
    int length = dice.between(8, 12);
    List<Name> vectors = dice.several(1, 2, i -> draft.name(store));
    String from = vectors.get(0).text();
    String to = dice.pick(vectors).text();
    String i = draft.fresh("i");
    Supplier<String> near =
        () -> dice.oneIn(4) ? i : form(dice.word("+", "-"), i, dice.between(-2, 2));
    String all = form(i, 0, length);
    String held = form(read, to, i);
    return form(
        "let",
        form(
            Syntax.each(
                vectors,
                each -> draft.binding(each, Cells.allocate(store, length, element.of("0"))))),
        form("repeat", all, "(u ())", form(write, from, i, element.of(i))),
        form(
            "repeat",
            form(i, draft.takesRisk() ? 0 : 2, draft.takesRisk() ? length : length - 2),
            "(u ())",
            form(write, to, near.get(), form(read, from, near.get()))),
        form("repeat", all, "(u ())", form("print-int", element.number(held))),
        draft.expression(type, scope, size / 2));
  }

  /** A function that counts over a vector, with any comparison as its test. */
  String byRecursion(Type type, Scope scope, int size) {
    Dice dice = draft.dice;
    Name vector = draft.name(Type.vect(type));
    Name index = draft.name(INT);
    Name carried = draft.name(type);
    String i = index.text();
    String length = form("vector-length", vector.text());
    String end = draft.fresh("n");
    String last = draft.fresh("n");
    String function = draft.fresh("f");
    String element = form("vector-ref", vector.text(), position(i, 0, length));
    String turn =
        form(
            "begin",
            form("print-int", i),
            form(
                function,
                form("+", i, 1),
                dice.oneIn(2) ? element : form("begin", element, carried.text())));
    String done = draft.expression(type, scope.inside(List.of(index, carried)), size / 3 + 1);
    String goesOn =
        dice.word(form("<", i, end), form(">", end, i), form("<=", i, last), form(">=", last, i));
    String stops =
        dice.word(
            form("=", i, end),
            form(">=", i, end),
            form("<=", end, i),
            form(">", i, last),
            form("<", last, i));
    String body = dice.oneIn(2) ? form("if", goesOn, turn, done) : form("if", stops, done, turn);
    return form(
        "let",
        form(draft.binding(vector, draft.expression(vector.type(), scope, size / 3))),
        form(
            "let",
            form(clause(end, length), clause(last, form("-", length, 1))),
            form(
                "letrec",
                form(clause(function, draft.values.lambda(List.of(index, carried), type, body))),
                form(function, draft.takesRisk() ? 9 : 0, draft.expression(type, scope, 1)))));
  }

  /** Each closure must keep the variables of the turn that made it. */
  String makingClosures(Type type, Scope scope, int size) {
    Type.Function thunk = Type.function(List.of(), type);
    Name closures = draft.name(Type.vect(thunk));
    Name index = draft.name(INT);
    Name carried = draft.name(type);
    Scope inner = scope.inside(List.of(index, carried));
    int count = draft.dice.between(2, 4);
    String first = form("vector", count, draft.values.lambda(thunk, scope, 0));
    String closure =
        draft.values.lambda(
            List.of(),
            type,
            List.of(form("print-int", index.text()), draft.expression(type, inner, size / 3)));
    return form(
        "let",
        form(draft.binding(closures, first)),
        form(
            "repeat",
            form(index.text(), 0, count),
            draft.binding(carried, draft.expression(type, scope, 1)),
            form("vector-set!", closures.text(), index.text(), closure),
            draft.expression(type, inner, size / 3 + 1)),
        form(form("vector-ref", closures.text(), draft.dice.below(count))));
  }
}
