package gtlc.backend.ir.represented;

import static gtlc.backend.ir.represented.Effect.ACTION;
import static gtlc.backend.ir.represented.Effect.ALLOCATING_ACTION;
import static gtlc.backend.ir.represented.Effect.ALLOCATION;
import static gtlc.backend.ir.represented.Effect.NONE;
import static gtlc.backend.ir.represented.Effect.UNBOUNDED;
import static gtlc.backend.ir.represented.Scalar.ANY;
import static gtlc.backend.ir.represented.Scalar.BOOLEAN;
import static gtlc.backend.ir.represented.Scalar.INT;
import static gtlc.backend.ir.represented.Scalar.UNIT;

import java.util.List;
import java.util.Locale;

/** What compiled code leaves to the runtime: each with its effect, its result and its operands. */
public enum Routine implements Represented {
  PRINT_RESULT(ACTION, UNIT, ANY, ANY),
  PRINT_TEXT(ACTION, UNIT, ANY),

  // As calls these keep a shape of their own, in which the JIT can make a conditional move.
  MAX(NONE, Scalar.LONG, Scalar.LONG, Scalar.LONG),
  MIN(NONE, Scalar.LONG, Scalar.LONG, Scalar.LONG),

  COPY_ELEMENTS(ACTION, BOOLEAN, ANY, Scalar.LONG, ANY, Scalar.LONG, Scalar.LONG),
  KEEP_SPARE(NONE, ANY, ANY),
  RENEW_SPARE(ACTION, BOOLEAN, ANY, Scalar.LONG),

  // These never return.

  READ_TOO_EARLY(ACTION, ANY, ANY, INT),
  BLAME(ACTION, ANY, INT),
  UNREACHABLE(ACTION, ANY),

  // Arrays, for more values than the JVM lets a method or a constructor take.
  NEW_ARRAY(ALLOCATION, ANY, INT),
  ARRAY_GET(NONE, ANY, ANY, INT),
  ARRAY_SET(ACTION, UNIT, ANY, INT, ANY),
  ARRAY_ONLY(ALLOCATION, ANY, ANY, ANY),
  ARRAY_WITHOUT(ALLOCATION, ANY, ANY, ANY),
  ARRAY_RESIZED(ALLOCATION, ANY, ANY, INT),
  WIDE_TUPLE(ALLOCATION, ANY, ANY),
  ANY_FIELD(NONE, ANY, ANY, INT),

  PROJECT_FIELD(ALLOCATING_ACTION, ANY, ANY, INT, INT),
  COUNT_PROJECTION(ACTION, UNIT, INT),

  IS_FUNCTION(NONE, BOOLEAN, ANY),
  IS_TUPLE(NONE, BOOLEAN, ANY),

  HAS_KIND(NONE, BOOLEAN, ANY, INT),
  IS_GUARD(NONE, BOOLEAN, ANY),
  GUARD_TARGET(NONE, ANY, ANY),
  CHECK_READ(ALLOCATING_ACTION, ANY, ANY, ANY),
  CHECK_WRITE(ALLOCATING_ACTION, ANY, ANY, ANY),

  // See Note [Cells without types].
  TAGGED_CELL(ALLOCATION, ANY, ANY, INT),
  TYPED_CELL(ALLOCATION, ANY, ANY, INT, INT),
  CELL_ELEMENTS(NONE, ANY, ANY),
  CELL_CAST(ALLOCATING_ACTION, ANY, ANY, ANY, INT),
  HOLD_CELLS(ACTION, UNIT),
  SETTLE_CELLS(ALLOCATING_ACTION, UNIT),

  // See Note [Late boxing].

  INT_MARK(NONE, ANY),
  FLOAT_MARK(NONE, ANY),
  INT_OF_PARTS(NONE, Scalar.LONG, ANY, Scalar.LONG),
  FLOAT_OF_PARTS(NONE, Scalar.DOUBLE, ANY, Scalar.DOUBLE),
  WHOLE_OF_INT(ALLOCATION, ANY, ANY, Scalar.LONG),
  WHOLE_OF_FLOAT(ALLOCATION, ANY, ANY, Scalar.DOUBLE),

  // See Note [Merging casts].
  CHAIN_OF(NONE, ANY, INT),
  CHAIN_ENTERED(ACTION, ANY, ANY),
  CHAIN_PART(NONE, ANY, ANY, INT),
  CHAIN_IS_EMPTY(NONE, BOOLEAN, ANY),
  CHAIN_ADMITS(NONE, BOOLEAN, ANY, INT),
  CHAIN_APPLY(ALLOCATING_ACTION, ANY, ANY, ANY),
  CHAIN_ATTEMPT(ALLOCATING_ACTION, ANY, ANY, ANY),
  ATTEMPT_FAILED(NONE, BOOLEAN, ANY),
  CAST_ARGUMENTS(ALLOCATING_ACTION, ANY, ANY, ANY),
  REPLAY_ARGUMENTS(ALLOCATING_ACTION, ANY, ANY, ANY),

  // See Note [Tail calls].
  SUSPEND(ACTION, UNIT, ANY),
  IS_SUSPENDED(NONE, BOOLEAN),
  DEFER(ACTION, UNIT, ANY),
  RESUME(UNBOUNDED, ANY);

  private final Effect effect;
  private final Scalar result;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Rep> parameters;

  Routine(Effect effect, Scalar result, Rep... parameters) {
    this.effect = effect;
    this.result = result;
    this.parameters = List.of(parameters);
  }

  @Override
  public List<Rep> parameters() {
    return parameters;
  }

  @Override
  public Rep result() {
    return result;
  }

  @Override
  public Effect effect() {
    return effect;
  }

  @Override
  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visit(this);
  }
}
