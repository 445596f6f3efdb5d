package gtlc.backend.lower;

import gtlc.backend.casts.Coercion;
import gtlc.backend.casts.Coercions;
import gtlc.backend.casts.SiteTable;
import gtlc.backend.flow.Family;
import gtlc.backend.flow.Pool;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lowers what the forms on monotonic cells do besides a load or a store. See Note [Cells without
 * types].
 */
record CellLowering(
    Coercions coercions, CastLowering casts, Coder<Represented> code, SiteTable sites) {
  /** The cell around the array of its elements. */
  Atom withHeader(Core.Store store, Family family, Atom elements) {
    Atom tag = Scalar.word(family.tag());
    return coercions.cells().isTyped(family)
        ? code.let(
            Routine.TYPED_CELL,
            code.boxed(elements),
            tag,
            Scalar.word(casts.types().type(store.type().content())))
        : code.let(Routine.TAGGED_CELL, code.boxed(elements), tag);
  }

  /** Casts what was loaded to the type that the form reads at. */
  Atom read(Core.Store store, Do<Core> use, Family family, Atom cell, Atom loaded) {
    Pool held = family.outgoing();
    // Towards a looser type a cast checks nothing at once, so a base value passes as it is.
    boolean mayWrap = held.isCrowded() || !held.families().isEmpty() || casts.isCounting();
    if (coercions.castsLate(store, family) && mayWrap) {
      return code.let(Routine.CELL_CAST, cell, code.boxed(loaded), access(store, use));
    }
    return cast(coercions.ofAccess(store, family, held), store, use, loaded);
  }

  /** Casts the value and has it stored. The cells that the cast meets are tightened after that. */
  Atom write(
      Core.Store store,
      Do<Core> use,
      Family family,
      Atom cell,
      Atom value,
      UnaryOperator<Atom> storing) {
    Pool given = coercions.flow().of(use.operand(use.operands().size() - 1));
    Coercion known = coercions.ofAccess(store, family, given);
    boolean isLate = coercions.castsLate(store, family);
    boolean mayMeetCells =
        coercions.tightens()
            && (isLate || (known != null && known.isLive()))
            && (given.isCrowded() || !given.families().isEmpty());
    if (mayMeetCells) {
      code.let(Routine.HOLD_CELLS);
    }
    Atom result =
        storing.apply(
            isLate
                ? code.let(Routine.CELL_CAST, cell, code.boxed(value), access(store, use))
                : cast(known, store, use, value));
    if (mayMeetCells) {
      code.let(Routine.SETTLE_CELLS);
    }
    return result;
  }

  private Atom access(Core.Store store, Do<Core> use) {
    return Scalar.word(
        casts
            .types()
            .access(store.type().content(), sites.label(store, use), store.operation().writes()));
  }

  private Atom cast(@Nullable Coercion coercion, Core.Store store, Do<Core> use, Atom value) {
    Represented check =
        coercion == null || !coercion.isLive()
            ? null
            : casts.check(coercion, () -> sites.label(store, use));
    return check == null
        ? value
        : code.let("t", check.result(), code.op(check, List.of(code.boxed(value)), use.span()));
  }
}
