package gtlc.backend.calls;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.ClosedProgram;
import gtlc.backend.ir.closed.Lambda;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.WaitingCasts;
import gtlc.backend.ir.tree.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Releases each variable after its last use, if the heap can grow much before its method returns.
 *
 * <p>Note [Safe for space]. A value that the program can no longer read must be garbage. Compiled
 * code knows which variables are dead, but HotSpot's interpreter keeps whatever is in a frame. So
 * dead variables are overwritten. That costs code, which is spared where the method has nothing
 * ahead of it but a bounded amount of allocation.
 */
public final class LastUses {
  /** What matters of the code after some point. */
  private static final class Ahead {
    final BitSet live;
    boolean grows;

    Ahead(BitSet live, boolean grows) {
      this.live = live;
      this.grows = grows;
    }

    Ahead copy() {
      return new Ahead((BitSet) live.clone(), grows);
    }
  }

  private final Supply supply;
  private final Growth growth;
  private final SideTable<Ahead> atJumps = new SideTable<>();

  /** The variables of the current method that can hold much, each under the number of its bit. */
  private final List<Var> tracked = new ArrayList<>();

  private final SideTable<Integer> bits = new SideTable<>();
  private @Nullable Var emptyClosure;

  private LastUses(ClosedProgram program) {
    this.supply = program.supply();
    this.growth = new Growth(program.methods());
  }

  public static ClosedProgram release(ClosedProgram program) {
    return program.with(Lists.map(program.methods(), new LastUses(program)::method));
  }

  private Method method(Method method) {
    if (!growth.canGrow(method.body(), false)) {
      return method;
    }
    tracked.forEach(variable -> bits.put(variable, null));
    tracked.clear();
    Lambda lambda = method.lambda();
    List<Var> parameters = method.code().parameters();
    boolean holdsNothing = lambda != null && lambda.captured().stream().allMatch(Rep::isSmall);
    emptyClosure = holdsNothing ? parameters.get(0) : null;
    Ahead ahead = new Ahead(new BitSet(), false);
    Block<Closed> body = block(method.body(), ahead);
    return method.withBody(entered(body, setOf(parameters), ahead));
  }

  /** Goes backwards, and turns what is ahead of the block into what is ahead of its start. */
  private Block<Closed> block(Block<Closed> block, Ahead ahead) {
    ArrayDeque<Step<Closed>> steps = new ArrayDeque<>();
    Expr<Closed> result = blocks(block.result(), ahead);
    takeOperands(result, ahead, steps);
    for (int i = block.steps().size() - 1; i >= 0; i--) {
      Let<Closed> let = (Let<Closed>) block.steps().get(i);
      // A variable that nothing reads is never stored.
      ahead.live.andNot(setOf(let.variables()));
      Expr<Closed> value = blocks(let.value(), ahead);
      steps.push(value.blocks().isEmpty() ? let : new Let<>(let.variables(), value));
      takeOperands(value, ahead, steps);
    }
    return new Block<>(new ArrayList<>(steps), result);
  }

  private void takeOperands(Expr<Closed> expr, Ahead ahead, ArrayDeque<Step<Closed>> steps) {
    BitSet dying = setOf(expr.operands());
    dying.andNot(ahead.live);
    ahead.live.or(dying);
    if (ahead.grows && !dying.isEmpty()) {
      steps.push(release(dying));
    }
  }

  /** Handles all of an expression that comes after the taking of its operands. */
  private Expr<Closed> blocks(Expr<Closed> expr, Ahead ahead) {
    if (expr instanceof Jump<Closed> jump) {
      Ahead atTarget = atJumps.require(jump.target());
      ahead.live.or(atTarget.live);
      ahead.grows = atTarget.grows;
      return expr;
    } else if (expr instanceof Loop<Closed> loop) {
      return loop(loop, ahead);
    } else if (expr.blocks().isEmpty()) {
      ahead.grows |= growth.canGrow(expr, false);
      return expr;
    }
    List<Ahead> starts = Lists.map(expr.blocks(), arm -> ahead.copy());
    Iterator<Ahead> next = starts.iterator();
    List<Block<Closed>> arms = Lists.map(expr.blocks(), arm -> block(arm, next.next()));
    for (Ahead start : starts) {
      ahead.live.or(start.live);
      ahead.grows |= start.grows;
    }
    Iterator<Ahead> again = starts.iterator();
    return expr.withBlocks(Lists.map(arms, arm -> entered(arm, ahead.live, again.next())));
  }

  /** What a loop reads from around it is live until the loop takes a way out. */
  private Expr<Closed> loop(Loop<Closed> loop, Ahead ahead) {
    Ahead after = ahead.copy();
    ahead.live.or(freeIn(loop));
    ahead.grows |= growth.canGrow(loop, false);
    Ahead atJump = ahead.copy();
    loop.bodies().forEach(body -> atJumps.put(body.symbol(), atJump));
    return new Loop<>(
        Lists.map(
            loop.bodies(),
            body -> {
              Ahead start = after.copy();
              Block<Closed> turn = block(body.body(), start);
              BitSet held = setOf(body.parameters());
              held.or(atJump.live);
              return body.withBody(entered(turn, held, start));
            }),
        loop.operands());
  }

  /** It includes what the loops around this one need, if it jumps to them. */
  private BitSet freeIn(Loop<Closed> loop) {
    BitSet read = new BitSet();
    BitSet bound = new BitSet();
    Set<Symbol> own = new HashSet<>();
    new Walker<Closed>() {
      @Override
      public void expr(Expr<Closed> expr) {
        if (expr instanceof Loop<Closed> inner) {
          inner.bodies().forEach(body -> own.add(body.symbol()));
        } else if (expr instanceof Jump<Closed> jump && !own.contains(jump.target())) {
          read.or(atJumps.require(jump.target()).live);
        }
        super.expr(expr);
      }

      @Override
      protected void use(Var variable) {
        include(variable, read);
      }

      @Override
      protected void bind(Var variable) {
        include(variable, bound);
      }
    }.expr(loop.withOperands(List.of()));
    read.andNot(bound);
    return read;
  }

  /** Starts a block by releasing what is held when it is entered, and is of no use on this path. */
  private Block<Closed> entered(Block<Closed> block, BitSet held, Ahead start) {
    BitSet dead = (BitSet) held.clone();
    dead.andNot(start.live);
    if (!start.grows || dead.isEmpty()) {
      return block;
    }
    List<Step<Closed>> steps = block.steps();
    if (WaitingCasts.at(block, 0) instanceof Do<Closed> first
        && first.operator() instanceof Closed.Release) {
      dead.or(setOf(first.operands()));
      steps = steps.subList(1, steps.size());
    }
    return new Block<>(Lists.concat(List.of(release(dead)), steps), block.result());
  }

  private Step<Closed> release(BitSet dead) {
    List<Atom> variables = new ArrayList<>();
    for (int bit = dead.nextSetBit(0); bit >= 0; bit = dead.nextSetBit(bit + 1)) {
      variables.add(tracked.get(bit));
    }
    Expr<Closed> release = new Do<>(new Closed.Release(Rep.of(variables)), variables, null);
    return new Let<>(supply.variable("t", Scalar.UNIT), release);
  }

  private BitSet setOf(List<? extends Atom> atoms) {
    BitSet set = new BitSet(0);
    for (int i = 0; i < atoms.size(); i++) {
      if (atoms.get(i) instanceof Var variable) {
        include(variable, set);
      }
    }
    return set;
  }

  private void include(Var variable, BitSet set) {
    if (!Rep.of(variable).isSmall() && !variable.equals(emptyClosure)) {
      if (!bits.has(variable)) {
        bits.put(variable, tracked.size());
        tracked.add(variable);
      }
      set.set(bits.require(variable));
    }
  }
}
