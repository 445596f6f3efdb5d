package gtlc.backend.compact;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Represented.Get;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.tree.Rewriter;
import java.util.List;
import java.util.Set;

/**
 * Turns a box that belongs to one tuple into a field of that tuple which can be written. The
 * language has no such fields, so this is how its programs write a record that changes.
 */
public final class MutableFields extends Rewriter<Represented> {
  private final OwnedBoxes owned;

  /** For a box that is no longer made, its content. */
  private final SideTable<Atom> contents = new SideTable<>();

  /** For a box that is no longer taken from its tuple, the operation that took it. */
  private final SideTable<Do<Represented>> taken = new SideTable<>();

  private MutableFields(Coder<Represented> code, OwnedBoxes owned) {
    super(code);
    this.owned = owned;
  }

  public static RepresentedProgram inline(RepresentedProgram program, Level level) {
    // To tighten a cell, the runtime may copy any tuple in it.
    if (level == Level.O0 || program.tables().tightens()) {
      return program;
    }
    OwnedBoxes owned = new OwnedBoxes(program.main());
    Set<Get> fields = owned.fields();
    if (fields.isEmpty()) {
      return program;
    }
    fields.forEach(field -> field.variant().inlineBox(field.index()));
    return program.with(
        new MutableFields(Coder.of(program.supply()), owned).function(program.main()));
  }

  @Override
  public void visit(Let<Represented> let) {
    if (!(owned.isOwned(let.variable()) && expr(let.value()) instanceof Do<Represented> done)) {
      super.visit(let);
    } else if (done.operator() instanceof Get) {
      taken.put(let.variable(), done);
    } else {
      contents.put(let.variable(), done.operand(0));
    }
  }

  @Override
  protected Atom atom(Atom atom) {
    return atom instanceof Var variable ? contents.getOrDefault(variable, variable) : atom;
  }

  @Override
  public Expr<Represented> expr(Expr<Represented> expr) {
    Expr<Represented> rewritten = super.expr(expr);
    if (!(rewritten instanceof Do<Represented> use
        && !use.operands().isEmpty()
        && use.operand(0) instanceof Var box
        && taken.has(box))) {
      return rewritten;
    }
    Atom tuple = taken.require(box).operand(0);
    Get field = (Get) taken.require(box).operator();
    if (use.operator() instanceof Get) {
      return new Do<>(field, List.of(tuple), use.span());
    }
    Represented write = new Represented.SetField(field.variant(), field.index());
    return new Do<>(write, List.of(tuple, use.operand(1)), use.span());
  }
}
