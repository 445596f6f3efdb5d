package gtlc.frontend.tree;

import static gtlc.frontend.type.Type.Base.BOOL;
import static gtlc.frontend.type.Type.Base.CHAR;
import static gtlc.frontend.type.Type.Base.FLOAT;
import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.frontend.type.Type.Base.UNIT;
import static gtlc.frontend.type.Type.Dyn.DYN;

import gtlc.frontend.type.Type;
import java.util.List;

/** The primitive operations: name, result type and parameter types. */
public enum Primitive {
  ADD("+", INT, INT, INT),
  SUBTRACT("-", INT, INT, INT),
  MULTIPLY("*", INT, INT, INT),
  DIVIDE("%/", INT, INT, INT),
  QUOTIENT("quotient", INT, INT, INT),
  REMAINDER("%%", INT, INT, INT),
  SHIFT_RIGHT("%>>", INT, INT, INT),
  SHIFT_LEFT("%<<", INT, INT, INT),
  BINARY_AND("binary-and", INT, INT, INT),
  BINARY_OR("binary-or", INT, INT, INT),
  BINARY_XOR("binary-xor", INT, INT, INT),
  BINARY_NOT("binary-not", INT, INT),
  NOT("not", BOOL, BOOL),
  LESS("<", BOOL, INT, INT),
  LESS_OR_EQUAL("<=", BOOL, INT, INT),
  EQUAL("=", BOOL, INT, INT),
  GREATER(">", BOOL, INT, INT),
  GREATER_OR_EQUAL(">=", BOOL, INT, INT),
  FL_ADD("fl+", FLOAT, FLOAT, FLOAT),
  FL_SUBTRACT("fl-", FLOAT, FLOAT, FLOAT),
  FL_MULTIPLY("fl*", FLOAT, FLOAT, FLOAT),
  FL_DIVIDE("fl/", FLOAT, FLOAT, FLOAT),
  FL_MODULO("flmodulo", FLOAT, FLOAT, FLOAT),
  FL_EXPT("flexpt", FLOAT, FLOAT, FLOAT),
  FL_MIN("flmin", FLOAT, FLOAT, FLOAT),
  FL_MAX("flmax", FLOAT, FLOAT, FLOAT),
  FL_ABS("flabs", FLOAT, FLOAT),
  FL_NEGATE("flnegate", FLOAT, FLOAT),
  FL_ROUND("flround", FLOAT, FLOAT),
  FL_FLOOR("flfloor", FLOAT, FLOAT),
  FL_CEILING("flceiling", FLOAT, FLOAT),
  FL_TRUNCATE("fltruncate", FLOAT, FLOAT),
  FL_SQRT("flsqrt", FLOAT, FLOAT),
  FL_EXP("flexp", FLOAT, FLOAT),
  FL_LOG("fllog", FLOAT, FLOAT),
  FL_SIN("flsin", FLOAT, FLOAT),
  FL_COS("flcos", FLOAT, FLOAT),
  FL_TAN("fltan", FLOAT, FLOAT),
  FL_ASIN("flasin", FLOAT, FLOAT),
  FL_ACOS("flacos", FLOAT, FLOAT),
  FL_ATAN("flatan", FLOAT, FLOAT),
  FL_LESS("fl<", BOOL, FLOAT, FLOAT),
  FL_LESS_OR_EQUAL("fl<=", BOOL, FLOAT, FLOAT),
  FL_EQUAL("fl=", BOOL, FLOAT, FLOAT),
  FL_GREATER("fl>", BOOL, FLOAT, FLOAT),
  FL_GREATER_OR_EQUAL("fl>=", BOOL, FLOAT, FLOAT),
  FL_QUOTIENT("flquotient", INT, FLOAT, FLOAT),
  IS_INT("int?", BOOL, DYN),
  IS_FLOAT("float?", BOOL, DYN),
  IS_BOOL("bool?", BOOL, DYN),
  IS_CHAR("char?", BOOL, DYN),
  IS_UNIT("unit?", BOOL, DYN),
  IS_FUNCTION("function?", BOOL, DYN),
  IS_TUPLE("tuple?", BOOL, DYN),
  IS_BOX("box?", BOOL, DYN),
  IS_VECTOR("vector?", BOOL, DYN),

  FLOAT_TO_INT("float->int", INT, FLOAT),
  INT_TO_FLOAT("int->float", FLOAT, INT),
  CHAR_TO_INT("char->int", INT, CHAR),
  INT_TO_CHAR("int->char", CHAR, INT),
  READ_INT("read-int", INT),
  READ_FLOAT("read-float", FLOAT),
  READ_BOOL("read-bool", BOOL),
  READ_CHAR("read-char", CHAR),
  PRINT_INT("print-int", UNIT, INT),
  PRINT_BOOL("print-bool", UNIT, BOOL),
  PRINT_FLOAT("print-float", UNIT, FLOAT, INT),
  DISPLAY_CHAR("display-char", UNIT, CHAR),
  PRINT_CHAR("print-char", UNIT, CHAR),
  TIMER_START("timer-start", UNIT),
  TIMER_STOP("timer-stop", UNIT),
  TIMER_REPORT("timer-report", UNIT);

  private final String spelling;
  private final Type.Base result;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Type> parameters;

  @SuppressWarnings("ImmutableEnumChecker") // So is a type with no recursion in it.
  private final Type.Function type;

  Primitive(String spelling, Type.Base result, Type... parameters) {
    this.spelling = spelling;
    this.result = result;
    this.parameters = List.of(parameters);
    this.type = Type.function(this.parameters, result);
  }

  public String spelling() {
    return spelling;
  }

  public Type.Base result() {
    return result;
  }

  public List<Type> parameters() {
    return parameters;
  }

  /** Whether it asks for the ground type of a ★. All the others take base types. */
  public boolean isTypeTest() {
    return parameters.contains(DYN);
  }

  /** Whether it can end in a run-time error, and so needs its place in the source. */
  public boolean canFail() {
    return switch (this) {
      case DIVIDE, QUOTIENT, REMAINDER, INT_TO_CHAR, PRINT_FLOAT, TIMER_REPORT -> true;
      case READ_INT, READ_FLOAT, READ_BOOL, READ_CHAR -> true;
      case ADD, SUBTRACT, MULTIPLY, SHIFT_RIGHT, SHIFT_LEFT -> false;
      case BINARY_AND, BINARY_OR, BINARY_XOR, BINARY_NOT, NOT -> false;
      case LESS, LESS_OR_EQUAL, EQUAL, GREATER, GREATER_OR_EQUAL -> false;
      case FL_ADD, FL_SUBTRACT, FL_MULTIPLY, FL_DIVIDE, FL_MODULO, FL_EXPT, FL_QUOTIENT -> false;
      case FL_MIN, FL_MAX, FL_ABS, FL_NEGATE, FL_ROUND, FL_FLOOR, FL_CEILING, FL_TRUNCATE -> false;
      case FL_SQRT, FL_EXP, FL_LOG, FL_SIN, FL_COS, FL_TAN, FL_ASIN, FL_ACOS, FL_ATAN -> false;
      case FL_LESS, FL_LESS_OR_EQUAL, FL_EQUAL, FL_GREATER, FL_GREATER_OR_EQUAL -> false;
      case IS_INT, IS_FLOAT, IS_BOOL, IS_CHAR, IS_UNIT -> false;
      case IS_FUNCTION, IS_TUPLE, IS_BOX, IS_VECTOR -> false;
      case FLOAT_TO_INT, INT_TO_FLOAT, CHAR_TO_INT -> false;
      case PRINT_INT, PRINT_BOOL, DISPLAY_CHAR, PRINT_CHAR, TIMER_START, TIMER_STOP -> false;
    };
  }

  public Type.Function type() {
    return type;
  }
}
