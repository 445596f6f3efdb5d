package gtlc.backend.lower;

import gtlc.backend.casts.Coercions;
import gtlc.backend.casts.SiteTable;
import gtlc.backend.flow.Family;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.frontend.tree.StoreOperation;
import java.util.ArrayList;
import java.util.List;

/** Lowers the forms on boxes and vectors. Only a family that has guards ever looks for one. */
final class StoreLowering {
  private final Coercions coercions;
  private final Representations reps;
  private final Coder<Represented> code;
  private final SiteTable sites;

  StoreLowering(
      Coercions coercions, Representations reps, Coder<Represented> code, SiteTable sites) {
    this.coercions = coercions;
    this.reps = reps;
    this.code = code;
    this.sites = sites;
  }

  static boolean allocates(Core.Store store) {
    return store.operation() == StoreOperation.BOX || store.operation() == StoreOperation.VECTOR;
  }

  Atom lower(Core.Store store, Do<Core> use, Family family, List<Atom> operands) {
    Represented operator = operator(store.operation(), use, family);
    if (allocates(store) || !coercions.isWrapped(family)) {
      return direct(operator, operands, use);
    }
    Atom guard = code.boxed(operands.get(0));
    return code.let(
        "t",
        operator.result(),
        code.branch(
            code.let(Routine.IS_GUARD, guard),
            () -> new Values<>(guarded(store.operation(), operator, guard, operands, use)),
            () -> new Values<>(direct(operator, operands, use))));
  }

  /** A write is cast before its index is checked. */
  private Atom guarded(
      StoreOperation form, Represented operator, Atom guard, List<Atom> operands, Do<Core> use) {
    List<Atom> behind = new ArrayList<>(operands);
    behind.set(0, code.let(Routine.GUARD_TARGET, guard));
    if (form == StoreOperation.BOX_SET || form == StoreOperation.VECTOR_SET) {
      int last = operands.size() - 1;
      behind.set(last, code.let(Routine.CHECK_WRITE, guard, code.boxed(operands.get(last))));
    }
    Atom result = direct(operator, behind, use);
    return form == StoreOperation.UNBOX || form == StoreOperation.VECTOR_REF
        ? code.convert(code.let(Routine.CHECK_READ, guard, code.boxed(result)), operator.result())
        : result;
  }

  private Atom direct(Represented operator, List<Atom> operands, Do<Core> use) {
    List<Atom> converted = code.convert(operands, operator.parameters());
    return code.let("t", operator.result(), code.op(operator, converted, use.span()));
  }

  private Represented operator(StoreOperation form, Do<Core> use, Family family) {
    return switch (form) {
      case BOX -> new Represented.Make(reps.variant(family));
      case UNBOX -> new Represented.Get(reps.variant(family), 0);
      case BOX_SET -> new Represented.SetBox(reps.variant(family));
      case VECTOR -> onVector(Represented.OnVector.Access.MAKE, family, sites.error(use));
      case VECTOR_REF -> onVector(Represented.OnVector.Access.GET, family, sites.error(use));
      case VECTOR_SET -> onVector(Represented.OnVector.Access.SET, family, sites.error(use));
      case VECTOR_LENGTH ->
          onVector(Represented.OnVector.Access.LENGTH, family, Represented.Compute.CANNOT_FAIL);
    };
  }

  private Represented onVector(Represented.OnVector.Access access, Family family, int site) {
    return new Represented.OnVector(access, reps.vector(family), site);
  }
}
