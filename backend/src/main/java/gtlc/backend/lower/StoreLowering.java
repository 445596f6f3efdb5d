package gtlc.backend.lower;

import gtlc.backend.casts.Coercions;
import gtlc.backend.casts.SiteTable;
import gtlc.backend.flow.Family;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.frontend.tree.StoreOperation;
import java.util.ArrayList;
import java.util.List;

/** Lowers the forms on boxes and vectors. Only a family that has guards ever looks for one. */
final class StoreLowering {
  private final Coercions coercions;
  private final Representations reps;
  private final Coder<Represented> code;
  private final SiteTable sites;

  private final CellLowering cells;

  StoreLowering(
      Coercions coercions,
      Representations reps,
      Coder<Represented> code,
      SiteTable sites,
      CellLowering cells) {
    this.cells = cells;
    this.coercions = coercions;
    this.reps = reps;
    this.code = code;
    this.sites = sites;
  }

  Atom lower(Core.Store store, Do<Core> use, Family family, List<Atom> operands) {
    if (store.isMonotonic()) {
      return monotonic(store, use, family, operands);
    }
    Represented operator = operator(store.operation(), use, family);
    if (store.operation().allocates() || !coercions.isWrapped(family)) {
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

  private Atom monotonic(Core.Store store, Do<Core> use, Family family, List<Atom> operands) {
    StoreOperation form = store.operation();
    Atom cell = operands.get(0);
    if (form.reads()) {
      return cells.read(store, use, family, cell, onElements(form, use, family, operands));
    } else if (form.writes()) {
      int last = operands.size() - 1;
      return cells.write(
          store,
          use,
          family,
          cell,
          operands.get(last),
          value ->
              onElements(
                  form, use, family, Lists.concat(operands.subList(0, last), List.of(value))));
    }
    Atom result = onElements(form, use, family, operands);
    return form.allocates() && coercions.cells().hasHeader(family)
        ? cells.withHeader(store, family, result)
        : result;
  }

  /** The form itself, with no cast. Behind a header, a box is a vector of one element. */
  private Atom onElements(StoreOperation form, Do<Core> use, Family family, List<Atom> operands) {
    if (!coercions.cells().hasHeader(family)) {
      return direct(operator(form, use, family), operands, use);
    }
    List<Atom> behind = new ArrayList<>(operands);
    if (!form.allocates()) {
      behind.set(0, code.let(Routine.CELL_ELEMENTS, operands.get(0)));
    }
    if (form.isOnBox()) {
      behind.add(form.allocates() ? 0 : 1, Scalar.constant(form.allocates() ? 1 : 0));
    }
    return direct(operator(form.onVector(), use, family), behind, use);
  }

  /** A write is cast before its index is checked. */
  private Atom guarded(
      StoreOperation form, Represented operator, Atom guard, List<Atom> operands, Do<Core> use) {
    List<Atom> behind = new ArrayList<>(operands);
    behind.set(0, code.let(Routine.GUARD_TARGET, guard));
    if (form.writes()) {
      int last = operands.size() - 1;
      behind.set(last, code.let(Routine.CHECK_WRITE, guard, code.boxed(operands.get(last))));
    }
    Atom result = direct(operator, behind, use);
    return form.reads()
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
      case BOX_SET -> new Represented.SetField(reps.variant(family), 0);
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
