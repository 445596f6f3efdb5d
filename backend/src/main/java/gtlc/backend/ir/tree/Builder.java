package gtlc.backend.ir.tree;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Operator;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Supply;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the steps of the blocks under construction. A step goes to the innermost. */
public class Builder<O extends Operator> {
  private final Supply supply;
  private final List<Step<O>> steps = new ArrayList<>();
  private int blockStart;

  public Builder(Supply supply) {
    this.supply = supply;
  }

  public final Supply supply() {
    return supply;
  }

  public final void add(Step<O> step) {
    steps.add(step);
  }

  public final void define(Definition<O> function) {
    add(new Define<>(List.of(function)));
  }

  /** Names the value, unless it is an atom already. */
  public final Atom let(String name, Sort sort, Expr<O> value) {
    if (value instanceof Values<O> values) {
      return values.operands().get(0);
    }
    Var variable = supply.variable(name, sort);
    add(new Let<>(variable, value));
    return variable;
  }

  /** The block of the steps that the body adds, and of the result that it gives. */
  public final Block<O> block(Supplier<Expr<O>> body) {
    int outer = open();
    return close(outer, body.get());
  }

  /** Starts a block, and gives what {@link #close} needs to go back to the one around it. */
  public final int open() {
    int outer = blockStart;
    blockStart = steps.size();
    return outer;
  }

  /** Undoes the last step if it binds just these atoms, and gives the expression for them. */
  public final Expr<O> takeBack(List<Atom> atoms) {
    int last = steps.size() - 1;
    if (last >= blockStart
        && steps.get(last) instanceof Let<O> let
        && Lists.areSame(let.variables(), atoms)) {
      steps.remove(last);
      return let.value();
    }
    return new Values<>(atoms);
  }

  /**
   * Undoes the last few steps of the block if they are as wanted, and gives those that it undid.
   */
  public final List<Step<O>> takeBackIf(int count, Predicate<List<Step<O>>> isWanted) {
    List<Step<O>> last = steps.subList(Math.max(blockStart, steps.size() - count), steps.size());
    if (last.size() < count || !isWanted.test(last)) {
      return List.of();
    }
    List<Step<O>> taken = List.copyOf(last);
    last.clear();
    return taken;
  }

  /** Ends a block. {@code let x = e in x} becomes {@code e}, so a tail call is in plain sight. */
  public final Block<O> close(int outer, Expr<O> result) {
    return close(outer, result, null);
  }

  /** The same, but gives the original if the new block would have its very parts. */
  @SuppressWarnings("ReferenceEquality")
  final Block<O> close(int outer, Expr<O> result, @Nullable Block<O> original) {
    int before = steps.size();
    Expr<O> taken = result instanceof Values<O> ? takeBack(result.operands()) : result;
    Expr<O> last = steps.size() < before ? taken : result;
    List<Step<O>> added = steps.subList(blockStart, steps.size());
    Block<O> block =
        original != null && original.result() == last && Lists.areSame(original.steps(), added)
            ? original
            : new Block<>(added.isEmpty() ? List.of() : new ArrayList<>(added), last);
    added.clear();
    blockStart = outer;
    return block;
  }
}
