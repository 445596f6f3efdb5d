package gtlc.backend.compact;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Effect;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Represented.OnVector;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Vector;
import gtlc.backend.ir.tree.Walker;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the vectors that start as zeros and die at a known place: nothing but reads and writes, and
 * functions that do no more with them, ever sees them. A function may make one for its caller.
 */
final class ScratchVectors extends Walker<Represented> {
  /** HotSpot may keep a vector of a constant length up to this in registers. */
  private static final long SHORT = 64;

  /**
   * A variable that alone holds what the site has made.
   *
   * @param lastUse the index of a step of the block, or the number of its steps for its result
   */
  record Scratch(Var variable, Do<Represented> site, Block<Represented> block, int lastUse) {}

  /** A block that is being walked. */
  private static final class Open {
    final List<Held> made = new ArrayList<>(0);
    final List<Held> used = new ArrayList<>(0);
    int step;
  }

  /** A parameter, or a new vector. */
  private static final class Held {
    final Var variable;
    final int function;
    final Open block;
    final @Nullable Do<Represented> site;
    final int deepCallsAtStart;
    int deepCallsAtEnd;
    int lastUse = -1;
    int escapes;

    Held(Var variable, int function, Open block, @Nullable Do<Represented> site, int deepCalls) {
      this.variable = variable;
      this.function = function;
      this.block = block;
      this.site = site;
      this.deepCallsAtStart = deepCalls;
    }
  }

  /** A function that has been walked, so a call of it is no recursion. */
  private record Summary(List<Var> parameters, @Nullable Do<Represented> makes, boolean isDeep) {}

  private final List<Scratch> found = new ArrayList<>();
  private final SideTable<Held> held = new SideTable<>();
  private final SideTable<Summary> summaries = new SideTable<>();
  private final SideTable<Integer> loopDepths = new SideTable<>();

  private Open open = new Open();
  private int functionDepth;
  private int loopDepth;
  private int outermostJump;

  /** The calls so far that may recur. A spare that waited for one could be in every frame. */
  private int deepCalls;

  private ScratchVectors() {}

  static List<Scratch> in(Definition<Represented> main) {
    ScratchVectors search = new ScratchVectors();
    search.block(main.body());
    return search.found;
  }

  @Override
  public void function(Definition<Represented> function) {
    int before = deepCalls;
    functionDepth++;
    for (Var parameter : function.parameters()) {
      if (parameter.sort() instanceof Vector) {
        held.put(parameter, new Held(parameter, functionDepth, new Open(), null, deepCalls));
      }
    }
    block(function.body());
    functionDepth--;
    Do<Represented> makes = returned(function.body().result());
    summaries.put(function.symbol(), new Summary(function.parameters(), makes, deepCalls > before));
    deepCalls = before;
  }

  /** The site of a new vector whose one way out of its function is as this result. */
  private @Nullable Do<Represented> returned(Expr<Represented> result) {
    if (result instanceof Values<Represented> && result.operands().size() == 1) {
      Held vector = held(result.operands().get(0));
      return vector != null && vector.function > functionDepth && vector.escapes == 1
          ? vector.site
          : null;
    }
    return site(result);
  }

  private @Nullable Do<Represented> site(Expr<Represented> expr) {
    if (expr instanceof Call<Represented> call) {
      Summary callee = summaries.get(call.function());
      return callee == null ? null : callee.makes();
    }
    return expr instanceof Do<Represented> made
            && made.operator() instanceof OnVector use
            && use.access() == OnVector.Access.MAKE
            && use.vector().isFlat()
            && use.vector().element() != Scalar.INT
            && made.operand(1).equals(use.vector().element().dummy())
            && !Scalar.isAtMost(made.operand(0), SHORT)
        ? made
        : null;
  }

  @Override
  public void block(Block<Represented> block) {
    Open outer = open;
    int outerJump = outermostJump;
    Open own = new Open();
    open = own;
    outermostJump = Integer.MAX_VALUE;
    for (; own.step < block.steps().size(); own.step++) {
      block.steps().get(own.step).accept(this);
      endStep();
    }
    expr(block.result());
    endStep();
    // Nothing can come after a jump out of the block. Code outside all loops and functions runs
    // once.
    int latest = outermostJump <= loopDepth ? own.step - 1 : own.step;
    for (Held vector : functionDepth + loopDepth > 0 ? own.made : List.<Held>of()) {
      if (vector.site != null
          && vector.escapes == 0
          && vector.lastUse >= 0
          && vector.lastUse <= latest
          && vector.deepCallsAtEnd == vector.deepCallsAtStart) {
        found.add(new Scratch(vector.variable, vector.site, block, vector.lastUse));
      }
    }
    outermostJump = Math.min(outermostJump, outerJump);
    open = outer;
  }

  private void endStep() {
    for (int i = 0; i < open.used.size(); i++) {
      open.used.get(i).deepCallsAtEnd = deepCalls;
    }
    open.used.clear();
  }

  @Override
  public void visit(Let<Represented> let) {
    super.visit(let);
    Do<Represented> site = site(let.value());
    if (site != null) {
      Held vector = new Held(let.variable(), functionDepth, open, site, deepCalls);
      held.put(let.variable(), vector);
      open.made.add(vector);
    }
  }

  @Override
  public void expr(Expr<Represented> expr) {
    List<Atom> operands = expr.operands();
    if (expr instanceof Do<Represented> done && done.operator() instanceof OnVector) {
      for (int i = 0; i < operands.size(); i++) {
        use(operands.get(i), i == 0);
      }
    } else if (expr instanceof Call<Represented> call) {
      Summary callee = summaries.get(call.function());
      for (int i = 0; i < operands.size(); i++) {
        Held parameter = callee == null ? null : held(callee.parameters().get(i));
        use(operands.get(i), parameter != null && parameter.escapes == 0);
      }
      deepCalls += callee == null || callee.isDeep() ? 1 : 0;
    } else if (expr instanceof Loop<Represented> loop) {
      loopDepth++;
      loop.bodies().forEach(body -> loopDepths.put(body.symbol(), loopDepth));
      super.expr(expr);
      loopDepth--;
    } else {
      super.expr(expr);
      if (expr instanceof Jump<Represented> jump) {
        outermostJump = Math.min(outermostJump, loopDepths.require(jump.target()));
      } else if (expr instanceof Do<Represented> done) {
        deepCalls += done.operator().effect() == Effect.UNBOUNDED ? 1 : 0;
      }
    }
  }

  @Override
  protected void use(Var variable) {
    use(variable, false);
  }

  private void use(Atom atom, boolean isBorrowed) {
    Held vector = held(atom);
    if (vector != null) {
      vector.escapes += isBorrowed && vector.function == functionDepth ? 0 : 1;
      vector.lastUse = vector.block.step;
      vector.block.used.add(vector);
    }
  }

  private @Nullable Held held(Atom atom) {
    return atom instanceof Var variable ? held.get(variable) : null;
  }
}
