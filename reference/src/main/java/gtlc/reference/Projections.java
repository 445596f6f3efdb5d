package gtlc.reference;

import gtlc.castinsert.term.CastSides;
import gtlc.castinsert.term.Ground;
import gtlc.castinsert.term.Label;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypePair;
import gtlc.frontend.type.Types;
import gtlc.runtime.outcome.Outcome;

/**
 * The ways in which a check on a value of type ★ fails. Only a tightening can fail in any other.
 */
final class Projections {
  private Projections() {}

  static Halt collide(Value.Injected subject, Ground ground, Label label, CastSides sides) {
    return blame(subject, label, Types.show(ground.type()), sides.fromText(), sides.toText());
  }

  /** The blame for a cell whose current type is not consistent with this one. */
  static Halt noMeet(Value.Cells cells, Type content, Label label, CastSides sides) {
    TypePair clash = Types.nearestClash(content, cells.current());
    return collide(
        new Value.Injected(cells, Ground.of(clash.right())), Ground.of(clash.left()), label, sides);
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
