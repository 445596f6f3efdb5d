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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Moves to static fields the variables of the top level that functions read, where that keeps
 * nothing dead alive. The others are captured like any variable.
 *
 * <p>A field holds its value until it is cleared. That is harmless for a value of a few words, and
 * for any value if the heap does not grow between its last use and its clearing.
 */
public final class Globals extends Rewriter<Represented> {
  /**
   * More variables than this would slow the calls that pass them on. Then those that cannot grow
   * once they are dead get fields too, and may outlive their last use.
   */
  private static final int MAX_CAPTURED = 8;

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
    pass.choose(top, program.tables().hasChains());
    return program.with(program.main().withBody(pass.code.block(() -> pass.topLevel(body))));
  }

  private void choose(TopLevel top, boolean hasChains) {
    Map<Var, TopLevel.Lifetime> others = new LinkedHashMap<>();
    top.lifetimes()
        .forEach(
            (variable, lifetime) -> {
              Rep rep = Rep.of(variable);
              // A constant cannot be cleared to make room for the message that memory ran out.
              if (rep.isSmall() || !top.allocatesFrom(lifetime.last)) {
                globals.put(variable, new Global(variable.name(), rep, isFlat(rep)));
              } else if (!lifetime.escapes && !top.allocatesIn(lifetime.last)) {
                clearable(variable, lifetime);
              } else {
                others.put(variable, lifetime);
              }
            });
    if (others.size() > MAX_CAPTURED) {
      others.keySet().removeIf(variable -> hasChains && !isFlat(Rep.of(variable)));
      others.forEach(this::clearable);
    }
  }

  private static boolean isFlat(Rep rep) {
    return rep.isSmall() || (rep instanceof Vector vector && vector.isFlat());
  }

  private void clearable(Var variable, TopLevel.Lifetime lifetime) {
    Global global = new Global(variable.name(), Rep.of(variable), false);
    globals.put(variable, global);
    if (!lifetime.escapes) {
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
