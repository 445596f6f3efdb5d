package gtlc.reference;

import gtlc.castinsert.Ground;
import gtlc.castinsert.Label;
import gtlc.frontend.Type;
import gtlc.frontend.Types;
import gtlc.runtime.Outcome;

/** The checks on a value of type ★. They are the only place where a cast can fail. */
final class Projections {
  private Projections() {}

  // collapse: V ⟨ G !⟩ ⟨ G ?⟩ ⟶ V
  // collide:  V ⟨ G !⟩ ⟨ H ?⟩ ⟶ blame
  /** The two types are those of the cast that this projection is a part of, for the message. */
  static Value project(Value.Injected subject, Ground ground, Label label, Type from, Type to) {
    if (subject.ground().equals(ground)) {
      return subject.value();
    }
    throw collide(subject, label, Types.show(ground.type()), Types.show(from), Types.show(to));
  }

  /** A projection that is the whole cast. */
  static Value project(Value.Injected subject, Ground ground, Label label) {
    if (subject.ground().equals(ground)) {
      return subject.value();
    }
    throw collideAlone(subject, label, Types.show(ground.type()));
  }

  static Value field(Value.Injected subject, int index, Label label) {
    if (subject.value() instanceof Value.Tuple tuple && index < tuple.fields().size()) {
      return tuple.fields().get(index);
    }
    throw collideAlone(subject, label, Outcome.Mismatch.tupleWiderThan(index));
  }

  private static Halt collideAlone(Value.Injected subject, Label label, String expected) {
    return collide(subject, label, expected, Types.show(Type.Dyn.DYN), expected);
  }

  private static Halt collide(
      Value.Injected subject, Label label, String expected, String from, String to) {
    String actual = Types.show(subject.ground().type());
    return Halt.blame(
        label, new Outcome.Mismatch(expected, actual, ValuePrinter.brief(subject), from, to));
  }
}
