package gtlc.backend.lower;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
import java.util.ArrayList;
import java.util.List;

/** Reads a field of a tuple that may be of several variants, or may be no tuple at all. */
record TupleLowering(Coder<Represented> code, Atom tuple, int index) {
  /** Past these, the runtime finds the field. */
  private static final int MAX_IN_LINE = 12;

  /** Of a tuple that is held in one of these ways. */
  Atom field(List<Rep> held) {
    List<Variant> variants = variants(held);
    // The first field is mostly only tested, which takes no code for it.
    return variants.size() == held.size() && (index == 0 || variants.size() <= MAX_IN_LINE)
        ? code.select(variants, index, tuple)
        : code.let(Routine.ANY_FIELD, code.boxed(tuple), Scalar.word(index));
  }

  /**
   * Of any value, with blame for one that has no such field.
   *
   * @param held how some of those that have it are held
   * @param isAll whether no other value here has it
   */
  Atom project(List<Rep> held, boolean isAll, int label) {
    List<Variant> variants = variants(held);
    Atom value = code.boxed(tuple);
    if (isAll
        && !held.isEmpty()
        && variants.size() == held.size()
        && (index == 0 || variants.size() <= MAX_IN_LINE)) {
      code.let(new Represented.RequireField(variants, index, label), value);
      return code.select(variants, index, tuple);
    }
    return code.let(Routine.PROJECT_FIELD, value, Scalar.word(index), Scalar.word(label));
  }

  private static List<Variant> variants(List<Rep> held) {
    List<Variant> variants = new ArrayList<>();
    for (Rep rep : held) {
      if (rep instanceof Variant variant) {
        variants.add(variant);
      }
    }
    return variants;
  }
}
