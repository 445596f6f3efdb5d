package gtlc.backend.closure;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Global;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.represented.Vector;
import gtlc.backend.ir.tree.Rewriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Moves to static fields the variables of the top level that functions read, where that keeps
 * nothing dead alive. The others are captured like any variable.
 *
 * <p>A field holds its value until it is cleared. That is harmless for a small value, and for any
 * value if the heap does not grow between its last use and its clearing.
 */
public final class Globals extends Rewriter<Represented> {

  private final Coder<Represented> code;
  private final SideTable<Global> globals = new SideTable<>();
  private final Map<Integer, List<Global>> clearedAfter = new HashMap<>();

  private Globals(Coder<Represented> code) {
    super(code);
    this.code = code;
  }

  public static RepresentedProgram assign(RepresentedProgram program) {
    Block<Represented> body = program.main().body();
    TopLevel top = new TopLevel(body);
    if (top.lifetimes().isEmpty()) {
      return program;
    }
    Globals pass = new Globals(Coder.of(program.supply()));
    top.lifetimes().forEach((variable, lifetime) -> pass.choose(variable, lifetime, top));
    return program.with(program.main().withBody(pass.code.block(() -> pass.topLevel(body))));
  }

  private void choose(Var variable, TopLevel.Lifetime lifetime, TopLevel top) {
    Rep rep = Rep.of(variable);
    if (top.isSmall(variable) || !top.allocatesFrom(lifetime.last)) {
      // A constant cannot be cleared to make room for the message that memory ran out.
      boolean isConstant =
          top.isSmall(variable) || (rep instanceof Vector vector && vector.isFlat());
      globals.put(variable, new Global(variable.name(), rep, isConstant));
    } else if (!lifetime.escapes && !top.allocatesIn(lifetime.last)) {
      Global global = new Global(variable.name(), rep, false);
      globals.put(variable, global);
      clearedAfter.computeIfAbsent(lifetime.last, first -> new ArrayList<>()).add(global);
    }
  }

  private Expr<Represented> topLevel(Block<Represented> program) {
    for (int i = 0; i < program.steps().size(); i++) {
      Step<Represented> step = program.steps().get(i);
      step.accept(this);
      for (Var variable : step instanceof Let<Represented> let ? let.variables() : List.<Var>of()) {
        Global global = globals.get(variable);
        if (global != null) {
          code.let(new Represented.WriteGlobal(global), variable);
        }
      }
      for (Global global : clearedAfter.getOrDefault(i, List.of())) {
        code.let(new Represented.WriteGlobal(global), global.rep().dummy());
      }
    }
    return expr(program.result());
  }

  @Override
  protected Atom atom(Atom atom) {
    Global global = atom instanceof Var variable ? globals.get(variable) : null;
    return global == null
        ? atom
        : code.let(global.name(), global.rep(), code.op(new Represented.ReadGlobal(global)));
  }
}
