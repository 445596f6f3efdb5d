package gtlc.lab.generate.forms;

import static gtlc.lab.features.Feature.ARITHMETIC;
import static gtlc.lab.features.Feature.CONTROL;
import static gtlc.lab.features.Feature.PRIMITIVE_VALUES;
import static gtlc.lab.features.Feature.TIMERS;
import static gtlc.lab.features.Feature.VECTORS;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.lab.features.Dialect;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Calls of primitives, with operands that they accept, and the input that they read. */
final class PrimitiveCalls {
  private static final int INPUT_TOKENS = 24;
  private static final Set<Primitive> READERS =
      EnumSet.range(Primitive.READ_INT, Primitive.READ_CHAR);
  private static final Set<Primitive> TIMERS =
      EnumSet.range(Primitive.TIMER_START, Primitive.TIMER_REPORT);
  private static final Set<Primitive> DIVISIONS =
      EnumSet.of(Primitive.DIVIDE, Primitive.QUOTIENT, Primitive.REMAINDER);

  private static final Set<Primitive> SHIFTS =
      EnumSet.of(Primitive.SHIFT_LEFT, Primitive.SHIFT_RIGHT);

  private final Draft draft;

  /** The readers in use. Numbers and Booleans cannot be read from the same tokens. */
  private final Set<Primitive> read = EnumSet.noneOf(Primitive.class);

  PrimitiveCalls(Draft draft) {
    this.draft = draft;
  }

  /** The primitives that can stand as a value of this type. */
  List<String> ofType(Type type) {
    if (!(draft.has(PRIMITIVE_VALUES)
        && type instanceof Type.Function function
        && function.result() instanceof Type.Base)) {
      return List.of();
    }
    return draft.features.primitives().stream()
        .filter(each -> each.result() == function.result() && Types.same(each.type(), type))
        .filter(each -> each != Primitive.PRINT_FLOAT && (draft.reckless || !canFail(each)))
        .map(Primitive::spelling)
        .toList();
  }

  private static boolean canFail(Primitive primitive) {
    return primitive.parameters().isEmpty()
        || DIVISIONS.contains(primitive)
        || primitive == Primitive.INT_TO_CHAR;
  }

  String call(Type type, Scope scope, int size) {
    Dice dice = draft.dice;
    List<Primitive> giving =
        draft.features.primitives().stream().filter(each -> each.result() == type).toList();
    if (giving.isEmpty()) {
      return draft.values.construct(type, scope, size);
    } else if (type == Type.Base.BOOL && draft.has(CONTROL) && dice.oneIn(2)) {
      List<String> tests = draft.expressions(dice.several(0, 4, i -> type), scope, size);
      return form(dice.word("and", "or"), dice.oneIn(2) ? draft.traced(tests) : tests);
    } else if (type == Type.Base.INT && draft.has(VECTORS) && dice.oneIn(20)) {
      Type.Store vector = draft.types.vector(draft.types.any());
      return form(
          StoreOperation.VECTOR_LENGTH.spelling(vector.kind()),
          draft.expression(vector, scope, size));
    }
    return call(dice.pick(giving), scope, size);
  }

  /** A tuple of the results of several primitives. Most are too rare otherwise to meet an edge. */
  String sampler(Scope scope) {
    List<Primitive> all = draft.features.primitives();
    return form("tuple", draft.dice.several(3, 6, i -> call(draft.dice.pick(all), scope, 2)));
  }

  private String call(Primitive primitive, Scope scope, int size) {
    Dice dice = draft.dice;
    Type type = primitive.result();
    if (READERS.contains(primitive) && !mayRead(primitive, scope)) {
      return draft.expression(type, scope, size);
    } else if (TIMERS.contains(primitive) && !draft.takesRisk()) {
      return dice.oneIn(4)
          ? form("begin", "(timer-start) (timer-stop)", form(primitive.spelling()))
          : call(type, scope, size);
    }
    List<String> operands = draft.expressions(primitive.parameters(), scope, size);
    if (primitive == Primitive.PRINT_FLOAT) {
      operands.set(1, String.valueOf(dice.between(draft.takesRisk() ? -2 : 0, 12)));
    } else if (DIVISIONS.contains(primitive) && !draft.takesRisk()) {
      long constant = draft.wide(dice.pick(List.of(-1L, 1L, 2L, 8L, -4L, 7L, 1L << 32)));
      operands.set(1, dice.oneIn(3) ? "" + constant : form("binary-or", operands.get(1), 1));
    } else if (primitive == Primitive.INT_TO_CHAR && !draft.takesRisk()) {
      int mask = isGrift() ? 127 : 1023;
      operands.set(
          0,
          draft.has(ARITHMETIC)
              ? form("binary-and", operands.get(0), mask)
              : "" + dice.below(mask));
    } else if (SHIFTS.contains(primitive) && isGrift()) {
      // It compiles to C, which leaves a long or negative shift undefined.
      operands.set(1, form("binary-and", operands.get(1), 15));
    }
    String name = primitive.spelling();
    boolean isValue = draft.has(PRIMITIVE_VALUES) && dice.oneIn(12);
    return form(isValue ? draft.casts.chain(name, primitive.type()) : name, operands);
  }

  private boolean isGrift() {
    return draft.features.dialect() == Dialect.GRIFT;
  }

  private boolean mayRead(Primitive reader, Scope scope) {
    boolean fits =
        read.isEmpty() || (reader == Primitive.READ_BOOL) == read.contains(Primitive.READ_BOOL);
    if (fits && scope.once()) {
      read.add(reader);
      return true;
    }
    return draft.takesRisk();
  }

  /** One line, or nothing if the program does not mean to read. */
  String input() {
    Type.Base kind = read.contains(Primitive.READ_BOOL) ? Type.Base.BOOL : Type.Base.INT;
    int count = read.isEmpty() ? 0 : INPUT_TOKENS;
    return String.join(" ", draft.dice.several(count, count, i -> draft.values.literal(kind)));
  }
}
