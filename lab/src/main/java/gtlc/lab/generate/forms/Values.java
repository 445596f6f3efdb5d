package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.each;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.lab.features.Dialect;
import gtlc.lab.generate.draw.Annotations;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import gtlc.lab.generate.draw.StructureVisitor;
import java.util.List;
import java.util.function.BiFunction;

/** The forms that make a value: literals, lambdas, tuples, boxes and vectors. */
final class Values {
  /** Around the edges of 32 and 64 bits, of a double's precision, and of cached boxes. */
  private static final List<Long> EDGES =
      List.of(
          Long.MAX_VALUE,
          Long.MIN_VALUE,
          1L << 31,
          (1L << 31) - 1,
          -(1L << 31) - 1,
          1L << 32,
          (1L << 32) + 1,
          (1L << 53) + 1,
          1L << 62,
          -1L,
          63L,
          64L,
          128L,
          -129L,
          1024L,
          32768L);

  private final Draft draft;

  Values(Draft draft) {
    this.draft = draft;
  }

  String construct(Type type, Scope scope, int size) {
    if (type instanceof Type.Base base) {
      return literal(base);
    } else if (type instanceof Type.Rec recursive) {
      return Cells.holdsItself(recursive)
          ? new Cells(draft).ring(recursive, scope)
          : knot(recursive, scope, size);
    } else if (type == Type.Dyn.DYN) {
      Type actual = size <= 1 ? draft.types.base() : draft.types.any();
      return form("ann", draft.expression(actual, scope, size - 1), "Dyn");
    }
    List<String> primitives = draft.primitives.ofType(type);
    if (!primitives.isEmpty() && draft.dice.percent(40)) {
      return draft.dice.pick(primitives);
    }
    int share = type instanceof Type.Tuple tuple ? size / tuple.fields().size() : size;
    return structure(type, scope, (part, inner) -> draft.expression(part, inner, share));
  }

  String lambda(Type.Function type, Scope scope, int size) {
    return structure(type, scope, (result, inner) -> draft.expression(result, inner, size));
  }

  String lambda(List<Name> parameters, Type result, Object body) {
    Annotations annotations = draft.annotations;
    return form(
        "lambda", form(each(parameters, annotations::formal)), annotations.optional(result), body);
  }

  private String structure(Type type, Scope scope, BiFunction<Type, Scope, String> part) {
    return type.accept(
        new StructureVisitor<String>() {
          @Override
          public String visit(Type.Function function) {
            List<Name> parameters = each(function.parameters(), draft::name);
            return lambda(
                parameters,
                function.result(),
                part.apply(function.result(), scope.inside(parameters)));
          }

          @Override
          public String visit(Type.Tuple tuple) {
            return form("tuple", each(tuple.fields(), field -> part.apply(field, scope)));
          }

          @Override
          public String visit(Type.Ref ref) {
            return Cells.allocate(ref, "", part.apply(ref.content(), scope));
          }

          @Override
          public String visit(Type.Vect vect) {
            String content = part.apply(vect.content(), scope);
            return Cells.allocate(vect, length(), content);
          }
        });
  }

  /** Unless the program takes a risk, every vector has an element 0. */
  private Object length() {
    int length = draft.takesRisk() ? draft.dice.between(-1, 3) : draft.dice.between(1, 5);
    return draft.dice.oneIn(8) ? draft.casts.chain(String.valueOf(length), INT) : length;
  }

  /** A value of a recursive type, from a function that calls itself only under a lambda. */
  private String knot(Type.Rec type, Scope scope, int size) {
    String maker = draft.fresh("make");
    Name state = draft.name(INT);
    String again = form(maker, form("+", state.text(), 1));
    String body = unrolled(type.body(), type, again, scope.inside(List.of(state)), size / 2);
    return form(
        "letrec",
        form(clause(maker, lambda(List.of(state), type, body))),
        form(maker, draft.dice.below(9)));
  }

  private String unrolled(Type type, Type.Rec whole, String again, Scope scope, int size) {
    if (type.equals(whole)) {
      return draft.dice.oneIn(3) ? draft.casts.chain(again, whole) : again;
    }
    return mentions(type, whole)
        ? structure(type, scope, (part, inner) -> unrolled(part, whole, again, inner, size))
        : draft.expression(type, scope, size);
  }

  private static boolean mentions(Type type, Type.Rec whole) {
    return type instanceof Type.Rec
        ? type.equals(whole)
        : Types.parts(type).stream().anyMatch(part -> mentions(part, whole));
  }

  String literal(Type.Base type) {
    Dice dice = draft.dice;
    return switch (type) {
      case INT ->
          Long.toString(dice.oneIn(6) ? draft.wide(dice.pick(EDGES)) : dice.between(-3, 12));
      case FLOAT ->
          dice.oneIn(4)
              ? dice.word("0.0", "-0.0", "1.0", "-1.0", "1e19", "-2.5", "1e-320", "1/3", "#i2")
              : dice.oneIn(12)
                  ? form("fl/", dice.word("0.0", "1.0", "-1.0"), "0.0")
                  : dice.between(-9, 20) + dice.word(".0", ".5", ".125", ".3");
      case BOOL -> dice.word("#t", "#f");
      case CHAR ->
          "#\\"
              + (draft.features.dialect() == Dialect.GTLC && dice.percent(30)
                  ? dice.word("λ", "𝔹", "u00FF")
                  : dice.word("a", "b", "Z", "0", "space", "newline", "nul"));
      case UNIT -> "()";
    };
  }
}
