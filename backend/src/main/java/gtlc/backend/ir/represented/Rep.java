package gtlc.backend.ir.represented;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.core.TypeTags;
import java.util.Collections;
import java.util.List;

/** How a value is held. Two values can stand in one place only if they have the same. */
public sealed interface Rep extends Sort permits Scalar, Variant, Vector, Protocol {
  static Rep of(Atom atom) {
    return (Rep) atom.sort();
  }

  static List<Rep> of(List<? extends Atom> atoms) {
    return Lists.map(atoms, Rep::of);
  }

  /** What can hold a value of any of these, of which there is at least one. */
  static Rep join(List<Rep> reps) {
    return Collections.frequency(reps, reps.get(0)) == reps.size() ? reps.get(0) : Scalar.ANY;
  }

  static Rep resultOf(Symbol function) {
    return (Rep) function.result();
  }

  <R> R accept(Visitor<R> visitor);

  /** A case for each kind of representation. */
  interface Visitor<R> {
    R visit(Scalar scalar);

    R visit(Variant variant);

    R visit(Vector vector);

    R visit(Protocol protocol);
  }

  /** The ground type of all such values, or {@link TypeTags#ANY}. */
  int tag();

  /** What a machine needs to know: for any reference, {@link Scalar#ANY}. */
  default Scalar erasure() {
    return Scalar.ANY;
  }

  default boolean isReference() {
    return erasure() == Scalar.ANY;
  }

  /** Whether a guard may stand in for the value. */
  default boolean isGuarded() {
    return false;
  }

  /** Whether a value keeps no more than a few words alive. */
  boolean isSmall();

  /** A value for a place that needs one but will never use it. */
  default Constant dummy() {
    return new Constant(
        this,
        switch (erasure()) {
          case LONG -> (Object) 0L;
          case DOUBLE -> (Object) 0.0;
          case BOOLEAN -> (Object) false;
          case INT -> (Object) 0;
          case UNIT, ANY -> null;
        });
  }
}
