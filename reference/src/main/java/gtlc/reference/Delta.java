package gtlc.reference;

import gtlc.castinsert.term.Ground;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Primitive;
import gtlc.runtime.io.Console;
import gtlc.runtime.outcome.Fault;
import java.util.List;

/** The primitives as a function on constants, for an engine whose values are terms. */
public final class Delta {
  private final Primitives primitives;

  public Delta(Console console) {
    this.primitives = new Primitives(console);
  }

  /** The answer of a type test on a value that was injected from this ground type. */
  public static Literal test(Primitive test, Ground ground) {
    return new Literal.OfBool(test == Primitives.testFor(ground));
  }

  /** The constants have the primitive's parameter types. A run-time error is a {@link Fault}. */
  public Literal apply(Primitive primitive, List<Literal> arguments) {
    Value result =
        primitives.apply(primitive, arguments.stream().map(Value::of).toArray(Value[]::new));
    return switch (primitive.result()) {
      case INT -> new Literal.OfInt(((Value.Int) result).value());
      case FLOAT -> new Literal.OfFloat(((Value.Real) result).value());
      case BOOL -> new Literal.OfBool(((Value.Bool) result).value());
      case CHAR -> new Literal.OfChar(((Value.Char) result).codePoint());
      case UNIT -> new Literal.OfUnit();
    };
  }
}
