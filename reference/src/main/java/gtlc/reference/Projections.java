package gtlc.reference;

import gtlc.castinsert.term.Ground;
import gtlc.castinsert.term.Label;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.runtime.outcome.Outcome;

/** The ways in which a check on a value of type ★ fails. No cast can fail in any other. */
final class Projections {
  private Projections() {}

  /** The blame for a projection that is a part of the cast between these two types. */
  static Halt collide(Value.Injected subject, Ground ground, Label label, Type from, Type to) {
    return blame(subject, label, Types.show(ground.type()), Types.show(from), Types.show(to));
  }

  /** A field of a ★, which must be a tuple wider than the index. */
  static Value field(Value.Injected subject, int index, Label label) {
    if (subject.value() instanceof Value.Tuple tuple && index < tuple.fields().size()) {
      return tuple.fields().get(index);
    }
    String expected = Outcome.Mismatch.tupleWiderThan(index);
    throw blame(subject, label, expected, Types.show(Type.Dyn.DYN), expected);
  }

  private static Halt blame(
      Value.Injected subject, Label label, String expected, String from, String to) {
    String actual = Types.show(subject.ground().type());
    return Halt.blame(
        label, new Outcome.Mismatch(expected, actual, ValuePrinter.brief(subject), from, to));
  }
}
