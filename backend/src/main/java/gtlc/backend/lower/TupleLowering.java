package gtlc.backend.lower;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads a field of a tuple that may be of several variants, or may be no tuple at all. */
record TupleLowering(Coder<Represented> code, Atom tuple, int index, Supplier<Atom> general) {
  /** Past these, the runtime finds the field. */
  private static final int MAX_IN_LINE = 8;

  /**
   * Tries each representation that can be here, and leaves the rest to the general way.
   *
   * @param isComplete whether no other value can be here
   */
  Atom field(List<Rep> held, boolean isComplete, Rep wanted) {
    List<Variant> variants = new ArrayList<>();
    for (Rep rep : held) {
      if (rep instanceof Variant variant) {
        variants.add(variant);
      }
    }
    // The first field is mostly only tested, which takes no code for it.
    if (isComplete
        && !variants.isEmpty()
        && variants.size() == held.size()
        && (index == 0 || variants.size() <= MAX_IN_LINE)) {
      return code.select(variants, index, tuple);
    }
    return code.let("t", wanted, firstOf(variants.subList(0, Math.min(variants.size(), MAX_IN_LINE)), wanted));
  }

  private Expr<Represented> firstOf(List<Variant> variants, Rep wanted) {
    if (variants.isEmpty()) {
      return new Values<>(code.convert(general.get(), wanted));
    }
    Variant variant = variants.get(0);
    return code.branch(
        code.let(new Represented.Is(variant.tag(), variant), code.boxed(tuple)),
        () -> new Values<>(code.convert(code.select(List.of(variant), index, tuple), wanted)),
        () -> firstOf(variants.subList(1, variants.size()), wanted));
  }
}
