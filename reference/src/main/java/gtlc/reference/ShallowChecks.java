package gtlc.reference;

import gtlc.castinsert.term.Ground;
import gtlc.castinsert.term.GroundTypes;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.type.Type;

/**
 * What the evaluator of the typed tree does under a strategy that erases types. Every value is then
 * a ★: it gets its tag where it is made, and an operation takes that off. Under any other strategy,
 * each method leaves its value as it is.
 */
final class ShallowChecks {
  private final Strategy strategy;
  private final ValueCasts casts;
  private final GroundTypes groundTypes = new GroundTypes();

  ShallowChecks(Strategy strategy, ValueCasts casts) {
    this.strategy = strategy;
    this.casts = casts;
  }

  /** A value that a form of this type has just made. */
  Value made(Value value, Type type) {
    return strategy.erasesTypes() ? new Value.Injected(value, Ground.of(type)) : value;
  }

  /** The value of an operand, as its operation needs it. */
  Value used(Value value, Expr operand) {
    return strategy.erasesTypes()
        ? project(value, operand.type(), Label.ofErasedOperand(operand))
        : value;
  }

  /** Whether {@link #checked} looks at the values of a static type. */
  boolean checks(Type type) {
    return strategy.checksGroundTypes() && type.unfold() != Type.Dyn.DYN;
  }

  /** The same value, if it has the ground type of its static type. */
  Value checked(Value value, Type type, Label label) {
    if (checks(type)) {
      project(value, type, label);
    }
    return value;
  }

  private Value project(Value value, Type type, Label label) {
    return type.unfold() == Type.Dyn.DYN
        ? value
        : casts.cast(value, Type.Dyn.DYN, groundTypes.of(Ground.of(type)), label);
  }
}
