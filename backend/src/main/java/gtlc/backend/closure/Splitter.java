package gtlc.backend.closure;

import gtlc.backend.abi.CodeSize;
import gtlc.backend.abi.SizeLimits;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.WaitingCasts;
import gtlc.backend.ir.tree.Builder;
import gtlc.backend.ir.tree.Rewriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps each function within its size, by moving parts of it into local functions without
 * parameters. The later passes treat those like any others, so they get their variables and tail
 * calls right. A loop that is too large becomes a function again, as no jump can leave a method.
 */
public final class Splitter {
  /** The most casts that wait on one call in one function. */
  private static final int MAX_WAITING = 8;

  private record Sized(Block<Represented> block, int size) {}

  private final Supply supply;
  private final Symbol function;
  private final int limit;
  private final Set<Symbol> formerLoops = new HashSet<>();

  private Splitter(Supply supply, SizeLimits limits, Symbol function) {
    this.supply = supply;
    this.function = function;
    this.limit = limits.of(function);
  }

  public static RepresentedProgram split(RepresentedProgram program, SizeLimits limits) {
    Supply supply = program.supply();
    Rewriter<Represented> pass =
        new Rewriter<>(new Builder<>(supply)) {
          @Override
          public Definition<Represented> function(Definition<Represented> function) {
            return split(super.function(function), supply, limits);
          }
        };
    return program.with(pass.function(program.main()));
  }

  private static Definition<Represented> split(
      Definition<Represented> function, Supply supply, SizeLimits limits) {
    Symbol symbol = function.symbol();
    if (CodeSize.of(function.body()) <= limits.of(symbol)) {
      return function;
    }
    Splitter splitter = new Splitter(supply, limits, symbol);
    splitter.findLargeLoops(function.body());
    return function.withBody(splitter.fit(function.body(), symbol.results()).block());
  }

  /** Gives the size of the block. */
  private int findLargeLoops(Block<Represented> block) {
    int size = findLargeLoops(block.result());
    for (Step<Represented> step : block.steps()) {
      size +=
          step instanceof Let<Represented> let ? findLargeLoops(let.value()) : CodeSize.DEFINITION;
    }
    return size;
  }

  private int findLargeLoops(Expr<Represented> expr) {
    int size = CodeSize.own(expr);
    for (Block<Represented> block : expr.blocks()) {
      size += findLargeLoops(block);
    }
    if (size > limit && expr instanceof Loop<Represented> loop) {
      formerLoops.add(loop.entry().symbol());
    }
    return size;
  }

  /** Works from the end. Whenever the rest has grown full, it becomes one call. */
  private Sized fit(Block<Represented> whole, List<Sort> results) {
    Block<Represented> block = withShortWait(whole);
    int tailStep = WaitingCasts.tailStep(block, Represented::isCast);
    Sized end = fit(block.result(), results);
    ArrayDeque<Step<Represented>> steps = new ArrayDeque<>(end.block().steps());
    Expr<Represented> result = end.block().result();
    int size = end.size();
    for (int i = block.steps().size() - 1; i >= 0; i--) {
      Step<Represented> step = block.steps().get(i);
      Let<Represented> let = step instanceof Let<Represented> binding ? binding : null;
      List<Sort> sorts = let == null ? List.of() : Lists.map(let.variables(), Var::sort);
      Sized value = let == null ? null : fit(let.value(), sorts);
      int own = value == null ? CodeSize.DEFINITION : value.size();
      // The casts that wait on a tail call stay with it.
      if (size + own > limit && value != null && (i < tailStep ? own > size : i == tailStep)) {
        value = own > CodeSize.CALL ? outline(value.block(), sorts) : value;
        own = value.size();
      }
      if (size + own > limit && i < tailStep) {
        Sized rest = outline(new Block<>(new ArrayList<>(steps), result), results);
        steps = new ArrayDeque<>(rest.block().steps());
        result = rest.block().result();
        size = rest.size();
      }
      size += own;
      if (let == null || value == null) {
        steps.push(step);
      } else {
        steps.push(new Let<>(let.variables(), value.block().result()));
        value.block().steps().forEach(steps::push);
      }
    }
    return new Sized(new Block<>(new ArrayList<>(steps), result), size);
  }

  /** Gives a block of at most one step, which defines what the expression calls. */
  private Sized fit(Expr<Represented> expr, List<Sort> results) {
    if (expr instanceof Jump<Represented> jump && formerLoops.contains(jump.target())) {
      Expr<Represented> call = new Call<>(jump.target(), jump.operands(), jump.target().span());
      return new Sized(Block.of(call), CodeSize.own(expr));
    } else if (expr instanceof Loop<Represented> small
        && !formerLoops.contains(small.entry().symbol())) {
      return new Sized(Block.of(expr), CodeSize.of(expr));
    }
    List<Sized> blocks = new ArrayList<>(Lists.map(expr.blocks(), block -> fit(block, results)));
    if (expr instanceof Loop<Represented> loop) {
      Symbol label = loop.entry().symbol();
      Step<Represented> define =
          new Define<>(List.of(loop.entry().withBody(blocks.get(0).block())));
      Expr<Represented> call = new Call<>(label, loop.operands(), label.span());
      return new Sized(new Block<>(List.of(define), call), CodeSize.own(expr) + CodeSize.CALL);
    }
    int size = CodeSize.own(expr);
    for (Sized block : blocks) {
      size += block.size();
    }
    while (size > limit && !blocks.isEmpty()) {
      int largest = 0;
      for (int i = 1; i < blocks.size(); i++) {
        largest = blocks.get(i).size() > blocks.get(largest).size() ? i : largest;
      }
      int saved = blocks.get(largest).size() - CodeSize.CALL;
      if (saved <= 0) {
        break;
      }
      blocks.set(largest, outline(blocks.get(largest).block(), results));
      size -= saved;
    }
    return new Sized(Block.of(expr.withBlocks(Lists.map(blocks, Sized::block))), size);
  }

  /**
   * Nests a long run of casts on a tail call, so that each part is still a tail call under casts.
   */
  private Block<Represented> withShortWait(Block<Represented> block) {
    int first = WaitingCasts.tailStep(block, Represented::isCast);
    List<Step<Represented>> steps = block.steps();
    if (steps.size() - first <= MAX_WAITING) {
      return block;
    }
    List<Step<Represented>> waiting = new ArrayList<>();
    for (int i = first; i < steps.size(); i++) {
      Let<Represented> let = (Let<Represented>) steps.get(i);
      if (waiting.size() == MAX_WAITING) {
        Expr<Represented> nested = always(new Block<>(waiting, let.value()));
        waiting = new ArrayList<>(List.of(new Let<>(let.variables(), nested)));
      } else {
        waiting.add(let);
      }
    }
    return new Block<>(Lists.concat(steps.subList(0, first), waiting), block.result());
  }

  /** A block as an expression. */
  private static Expr<Represented> always(Block<Represented> block) {
    return new Switch<>(Scalar.constant(0), List.of(), List.of(block));
  }

  private Sized outline(Block<Represented> block, List<Sort> results) {
    Symbol part = supply.derive(function, "$part", results);
    Step<Represented> define = new Define<>(List.of(new Definition<>(part, List.of(), block)));
    return new Sized(
        new Block<>(List.of(define), new Call<>(part, List.of(), part.span())), CodeSize.CALL);
  }
}
