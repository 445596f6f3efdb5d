package gtlc.reference;

import gtlc.castinsert.term.Ground;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.type.Type;
import gtlc.runtime.io.Console;
import gtlc.runtime.outcome.Fault;

/** The meaning of the primitives, δ, for every evaluator in this module. */
final class Primitives {
  private final Console console;

  Primitives(Console console) {
    this.console = console;
  }

  /** Applies a primitive to values of its parameter types. A run-time error is a {@link Fault}. */
  Value apply(Primitive primitive, Value... arguments) {
    Value a = arguments.length > 0 ? arguments[0] : Value.UNIT;
    Value b = arguments.length > 1 ? arguments[1] : Value.UNIT;
    return switch (primitive) {
      case ADD -> new Value.Int(integer(a) + integer(b));
      case SUBTRACT -> new Value.Int(integer(a) - integer(b));
      case MULTIPLY -> new Value.Int(integer(a) * integer(b));
      case DIVIDE, QUOTIENT -> new Value.Int(integer(a) / divisor(b));
      case REMAINDER -> new Value.Int(integer(a) % divisor(b));
      case SHIFT_RIGHT -> new Value.Int(integer(a) >> (integer(b) & 63));
      case SHIFT_LEFT -> new Value.Int(integer(a) << (integer(b) & 63));
      case BINARY_AND -> new Value.Int(integer(a) & integer(b));
      case BINARY_OR -> new Value.Int(integer(a) | integer(b));
      case BINARY_XOR -> new Value.Int(integer(a) ^ integer(b));
      case BINARY_NOT -> new Value.Int(~integer(a));
      case NOT -> new Value.Bool(!bool(a));
      case LESS -> new Value.Bool(integer(a) < integer(b));
      case LESS_OR_EQUAL -> new Value.Bool(integer(a) <= integer(b));
      case EQUAL -> new Value.Bool(integer(a) == integer(b));
      case GREATER -> new Value.Bool(integer(a) > integer(b));
      case GREATER_OR_EQUAL -> new Value.Bool(integer(a) >= integer(b));
      case FL_ADD -> new Value.Real(real(a) + real(b));
      case FL_SUBTRACT -> new Value.Real(real(a) - real(b));
      case FL_MULTIPLY -> new Value.Real(real(a) * real(b));
      case FL_DIVIDE -> new Value.Real(real(a) / real(b));
      case FL_MODULO -> new Value.Real(real(a) % real(b));
      case FL_EXPT -> new Value.Real(power(real(a), real(b)));
      case FL_MIN -> new Value.Real(Math.min(unlessNan(a, b), unlessNan(b, a)));
      case FL_MAX -> new Value.Real(Math.max(unlessNan(a, b), unlessNan(b, a)));
      case FL_ABS -> new Value.Real(Math.abs(real(a)));
      case FL_NEGATE -> new Value.Real(-real(a));
      case FL_ROUND -> new Value.Real(roundHalfAway(real(a)));
      case FL_FLOOR -> new Value.Real(Math.floor(real(a)));
      case FL_CEILING -> new Value.Real(Math.ceil(real(a)));
      case FL_TRUNCATE -> new Value.Real(real(a) < 0 ? Math.ceil(real(a)) : Math.floor(real(a)));
      case FL_SQRT -> new Value.Real(Math.sqrt(real(a)));
      case FL_EXP -> new Value.Real(Math.exp(real(a)));
      case FL_LOG -> new Value.Real(Math.log(real(a)));
      case FL_SIN -> new Value.Real(Math.sin(real(a)));
      case FL_COS -> new Value.Real(Math.cos(real(a)));
      case FL_TAN -> new Value.Real(Math.tan(real(a)));
      case FL_ASIN -> new Value.Real(Math.asin(real(a)));
      case FL_ACOS -> new Value.Real(Math.acos(real(a)));
      case FL_ATAN -> new Value.Real(Math.atan(real(a)));
      case FL_LESS -> new Value.Bool(real(a) < real(b));
      case FL_LESS_OR_EQUAL -> new Value.Bool(real(a) <= real(b));
      case FL_EQUAL -> new Value.Bool(real(a) == real(b));
      case FL_GREATER -> new Value.Bool(real(a) > real(b));
      case FL_GREATER_OR_EQUAL -> new Value.Bool(real(a) >= real(b));
      case FL_QUOTIENT -> new Value.Int((long) (real(a) / real(b)));
      case IS_INT, IS_FLOAT, IS_BOOL, IS_CHAR, IS_UNIT, IS_FUNCTION, IS_TUPLE, IS_BOX, IS_VECTOR ->
          new Value.Bool(primitive == testFor(((Value.Injected) a).ground()));
      case FLOAT_TO_INT -> new Value.Int((long) real(a));
      case INT_TO_FLOAT -> new Value.Real((double) integer(a));
      case CHAR_TO_INT -> new Value.Int(codePoint(a));
      case INT_TO_CHAR -> character(integer(a));
      case READ_INT -> new Value.Int(console.readInt());
      case READ_FLOAT -> new Value.Real(console.readFloat());
      case READ_BOOL -> new Value.Bool(console.readBool());
      case READ_CHAR -> new Value.Char(console.readChar());
      case PRINT_INT -> effect(() -> console.printInt(integer(a)));
      case PRINT_BOOL -> effect(() -> console.printBool(bool(a)));
      case PRINT_FLOAT -> effect(() -> console.printFloat(real(a), integer(b)));
      case DISPLAY_CHAR -> effect(() -> console.displayChar(codePoint(a)));
      case PRINT_CHAR -> effect(() -> console.printChar(codePoint(a)));
      case TIMER_START -> effect(console::timerStart);
      case TIMER_STOP -> effect(console::timerStop);
      case TIMER_REPORT -> effect(console::timerReport);
    };
  }

  /** The one type test that the values of a ground type pass. */
  static Primitive testFor(Ground ground) {
    return ground
        .type()
        .accept(
            new Type.Visitor<>() {
              @Override
              public Primitive visit(Type.Dyn dyn) {
                throw new IllegalArgumentException("Dyn is no ground type");
              }

              @Override
              public Primitive visit(Type.Base base) {
                return switch (base) {
                  case INT -> Primitive.IS_INT;
                  case FLOAT -> Primitive.IS_FLOAT;
                  case BOOL -> Primitive.IS_BOOL;
                  case CHAR -> Primitive.IS_CHAR;
                  case UNIT -> Primitive.IS_UNIT;
                };
              }

              @Override
              public Primitive visit(Type.Function function) {
                return Primitive.IS_FUNCTION;
              }

              @Override
              public Primitive visit(Type.Tuple tuple) {
                return Primitive.IS_TUPLE;
              }

              @Override
              public Primitive visit(Type.Ref ref) {
                return Primitive.IS_BOX;
              }

              @Override
              public Primitive visit(Type.Vect vect) {
                return Primitive.IS_VECTOR;
              }

              @Override
              public Primitive visit(Type.Rec rec) {
                return rec.unfold().accept(this);
              }
            });
  }

  static long integer(Value value) {
    return ((Value.Int) value).value();
  }

  static boolean bool(Value value) {
    return ((Value.Bool) value).value();
  }

  private static double real(Value value) {
    return ((Value.Real) value).value();
  }

  private static int codePoint(Value value) {
    return ((Value.Char) value).codePoint();
  }

  private static long divisor(Value value) {
    if (integer(value) == 0) {
      throw Fault.divisionByZero();
    }
    return integer(value);
  }

  /** C's {@code pow} gives 1 in these cases, where Java's gives NaN. */
  private static double power(double base, double exponent) {
    boolean one = base == 1 || (base == -1 && Double.isInfinite(exponent));
    return one ? 1 : Math.pow(base, exponent);
  }

  private static double unlessNan(Value value, Value otherwise) {
    return real(Double.isNaN(real(value)) ? otherwise : value);
  }

  /** Adding a half and taking the floor would round twice. */
  private static double roundHalfAway(double value) {
    double whole = Math.floor(Math.abs(value));
    return Math.copySign(Math.abs(value) - whole >= 0.5 ? whole + 1 : whole, value);
  }

  private static Value character(long code) {
    boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
    if (code < 0 || code > Character.MAX_CODE_POINT || surrogate) {
      throw Fault.notAChar(code);
    }
    return new Value.Char((int) code);
  }

  private static Value effect(Runnable action) {
    action.run();
    return Value.UNIT;
  }
}
